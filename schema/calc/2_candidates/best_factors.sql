-- Purpose: what a stream would emit if it had never been measured, per unit of activity. It shares
--          a stack, tells an absurd measurement, and gives the ratio of two sizes of particle.
-- Grain:   series, pollutant and factor; `years` is where it is the best, and may be empty.
-- Rule:    the ranking of the fallback, with measurements, implicit factors and ratios left out.
--          `years_as_default` is where it is the best of the defaults.
CREATE OR REPLACE VIEW calc.best_factors AS
SELECT
    activity, series, pollutant, calc.without(years, range_agg(years) OVER better) AS years,
    dimension, rate, unreduced_rate,
    CASE
        WHEN method = 'default_factor'
            THEN calc.without(years, range_agg(years) FILTER (WHERE method = 'default_factor') OVER better)
    END AS years_as_default
FROM calc.factors
WHERE base_pollutant IS NULL
WINDOW better AS (
    PARTITION BY activity, series, pollutant ORDER BY rank ASC, abatement ASC, source_type DESC, tier ASC
    GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);

COMMENT ON VIEW calc.best_factors IS 'The best factor per unit of activity, by period.';
