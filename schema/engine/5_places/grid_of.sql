-- Purpose: what a map draws: one pollutant in one year, of the national total or of one activity.
-- Grain:   cell. What cannot be placed has NULL coordinates.
-- Rule:    see engine.grid_in. A named activity may be fictional, and its pollutant a greenhouse gas.
CREATE OR REPLACE FUNCTION engine.grid_of(of_year integer, of_pollutant text, of_activity text = NULL)
RETURNS TABLE (longitude double precision, latitude double precision, tonnes double precision)
LANGUAGE sql STABLE
AS $$
    SELECT longitude, latitude, sum(tonnes)
    FROM engine.grid_in(of_year, of_pollutant, of_activity)
    WHERE in_total OR of_activity IS NOT NULL
    GROUP BY longitude, latitude;
$$;
