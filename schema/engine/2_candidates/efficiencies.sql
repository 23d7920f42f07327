-- Purpose: the fraction of an unabated emission that a stream's techniques let through.
-- Grain:   stream, pollutant and fraction; the `years` of its rows make up all years.
-- Rule:    see engine.abatement_periods. A pollutant that no efficiency touches has no rows.
CREATE OR REPLACE VIEW engine.efficiencies AS
SELECT activity, stream, pollutant, passes, years
FROM (
    SELECT
        activity, stream, pollutant, passes, range_agg(years) AS years,
        min(passes) OVER (PARTITION BY activity, stream, pollutant) AS least_passed
    FROM engine.abatement_periods
    GROUP BY activity, stream, pollutant, passes
) AS fractions
WHERE least_passed < 1;
