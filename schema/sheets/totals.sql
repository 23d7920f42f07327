-- Purpose: the emissions of one activity, for the charts and the last annex of its sheet.
-- Grain:   year, pollutant and method. Method NULL is all of them together.
-- Rule:    memo items count too, such as biomass CO2: a sheet describes the activity, not a total.
CREATE OR REPLACE FUNCTION calc.sheet_totals(of_activity text)
RETURNS TABLE (year integer, pollutant text, method text, tonnes double precision)
LANGUAGE sql STABLE
AS $$
    SELECT year, pollutant, method, sum(tonnes::numeric)::double precision
    FROM calc.emissions
    WHERE activity = of_activity
    GROUP BY GROUPING SETS ((year, pollutant, method), (year, pollutant));
$$;

COMMENT ON FUNCTION calc.sheet_totals IS 'The emissions of one activity, by method and in all.';
