-- Purpose: a fuel is not known in energy, so the consumption in the official tables lacks it.
-- Grain:   activity and fuel.
-- Rule:    it is given in mass or volume, is not always zero, and no fuel property converts it.
CREATE OR REPLACE VIEW checks.no_calorific_value AS
SELECT
    'warning' AS severity,
    activity, base.sole_value(array_agg(plant)) AS plant, lower(range_agg(years)) AS year, NULL::text AS pollutant,
    format(
        '%s has no calorific value in %s, so it is missing from the fuel consumption in TJ',
        base.stream_text(base.sole_value(array_agg(province)), base.sole_value(array_agg(technology)), fuel),
        base.years_text(range_agg(years))
    ) AS message,
    NULL::text AS figures,
    range_agg(years) AS years, array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants
FROM engine.series
WHERE fuel IS NOT NULL AND 'energy' <> all(dimensions) AND is_above_zero
GROUP BY activity, fuel;

COMMENT ON VIEW checks.no_calorific_value IS
'Warning. Fuel that is not known in energy, and so is missing from the consumption in TJ.';
