-- Purpose: what a map draws: one pollutant in one year, of the national total or of one activity.
-- Grain:   cell. What cannot be placed has NULL coordinates.
-- Rule:    see calc.grid_in. A named activity may be fictional, and its pollutant a greenhouse gas.
CREATE OR REPLACE FUNCTION calc.grid_of(of_year integer, of_pollutant text, of_activity text = NULL)
RETURNS TABLE (longitude double precision, latitude double precision, tonnes double precision)
LANGUAGE sql STABLE
AS $$
    SELECT longitude, latitude, sum(tonnes)
    FROM calc.grid_in(of_year, of_pollutant, of_activity)
    WHERE in_total OR of_activity IS NOT NULL
    GROUP BY longitude, latitude;
$$;

COMMENT ON FUNCTION calc.grid_of IS 'The cells of one pollutant in one year.';
