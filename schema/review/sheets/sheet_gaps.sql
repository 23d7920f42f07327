-- Purpose: the fuels that a sheet's figures leave out, so that a part is not taken for the whole.
-- Grain:   year, pollutant and fuel, for one activity.
-- Rule:    a stream of that fuel burns and has no figure, in a year in which other fuel has one.
CREATE OR REPLACE FUNCTION review.sheet_gaps(of_activity text)
RETURNS TABLE (year integer, pollutant text, fuel text)
LANGUAGE sql STABLE SET enable_nestloop = off
AS $$
    WITH emitted AS MATERIALIZED (
        SELECT stream, fuel, year, pollutant FROM engine.emissions WHERE activity = of_activity AND fuel IS NOT NULL
    )

    SELECT DISTINCT year, pollutant, fuel
    FROM (
        SELECT s.stream, s.fuel, year, e.pollutant
        FROM engine.stream_years AS s
        INNER JOIN (SELECT DISTINCT year, pollutant FROM emitted) AS e USING (year)
        WHERE s.activity = of_activity AND s.fuel IS NOT NULL AND s.preferred AND s.amount > 0
        EXCEPT
        TABLE emitted
    ) AS lacking;
$$;
