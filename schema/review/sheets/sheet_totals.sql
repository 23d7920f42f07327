-- Purpose: the emissions of one activity, for the charts and the last annex of its sheet.
-- Grain:   year, pollutant (review.sheet_pollutant) and method. Method NULL is all of them together.
-- Rule:    that total is the one that the official tables add up, for the whole country.
CREATE OR REPLACE FUNCTION review.sheet_totals(of_activity text)
RETURNS TABLE (year integer, pollutant text, method text, tonnes double precision)
LANGUAGE sql STABLE
AS $$
    SELECT year, review.sheet_pollutant(pollutant, is_biogenic), NULL, tonnes::double precision
    FROM engine.activity_totals
    WHERE activity = of_activity
    UNION ALL
    SELECT year, pollutant, method, sum(tonnes ORDER BY tonnes)
    FROM review.sheet_emissions
    WHERE activity = of_activity
    GROUP BY year, pollutant, method;
$$;
