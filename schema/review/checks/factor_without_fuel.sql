-- Purpose: a factor names no fuel, and its activity has nothing but fuel.
-- Grain:   activity and pollutant.
-- Rule:    a blank fuel means production, not any fuel, so such a factor is never used.
CREATE OR REPLACE VIEW checks.factor_without_fuel AS
SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, NULL::integer AS year, pollutant,
    format(
        'the %s factor in %s names no fuel, so it is for production, and the activity has only fuels',
        pollutant, string_agg(DISTINCT unit, ', ')
    ) AS message,
    NULL::text AS figures
FROM input.factors
WHERE
    fuel IS NULL AND value IS NOT NULL
    AND activity IN (
        SELECT activity FROM engine.series
        WHERE dimension IS NOT NULL
        GROUP BY activity
        HAVING bool_and(fuel IS NOT NULL)
    )
GROUP BY activity, pollutant;

COMMENT ON VIEW checks.factor_without_fuel IS
'Warning. A factor with no fuel, in an activity that has only fuels.';
