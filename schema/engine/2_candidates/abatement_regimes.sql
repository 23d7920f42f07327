-- Purpose: the years that count as "under the same abatement".
-- Grain:   stream, pollutant and set of techniques (NULL for none), where any is ever in place.
-- Rule:    two years are alike if exactly the same techniques are in place for that pollutant.
CREATE OR REPLACE VIEW engine.abatement_regimes AS
SELECT activity, stream, pollutant, techniques, range_agg(years) AS years
FROM engine.abatement_periods
GROUP BY activity, stream, pollutant, techniques;
