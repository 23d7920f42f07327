-- Purpose: a rule names a reference year that cannot give a factor.
-- Grain:   activity, technology, fuel, pollutant and reference year, whatever the number of plants.
-- Rule:    the stream has no accepted measurement that year, or no activity to compare. Its factors
--          are used instead. Years that are measured themselves are not affected.
CREATE OR REPLACE VIEW checks.unusable_reference_year AS
WITH measured AS (
    SELECT series, pollutant, range_agg(input.period(year, year)) AS years
    FROM engine.measured
    WHERE activity IN (SELECT activity FROM input.implicit_rules)
    GROUP BY series, pollutant
),

failed AS (
    SELECT r.activity, r.series, r.pollutant, r.reference_year, r.years - coalesce(m.years, '{}') AS years
    FROM engine.implicit_rules AS r
    LEFT JOIN measured AS m USING (series, pollutant)
    LEFT JOIN (
        SELECT * FROM engine.reference_years WHERE activity = any(array(SELECT activity FROM input.implicit_rules))
    ) AS usable USING (series, pollutant, reference_year)
    WHERE r.reference_year IS NOT NULL AND usable.amount IS NULL
)

SELECT
    'warning' AS severity,
    f.activity, base.sole_value(array_agg(s.plant)) AS plant, lower(range_agg(f.years)) AS year, f.pollutant,
    format(
        'a rule names the reference year %s for %s, but %s has no accepted measurement with '
        || 'activity in that year',
        f.reference_year, base.years_text(range_agg(f.years)),
        base.stream_text(s.province, s.technology, s.fuel)
    ) AS message,
    NULL::text AS figures,
    range_agg(f.years) AS years, array_agg(DISTINCT s.plant) AS plants
FROM failed AS f
INNER JOIN engine.series AS s ON f.series = s.series
WHERE NOT isempty(f.years) AND s.is_above_zero
GROUP BY f.activity, f.pollutant, f.reference_year, s.province, s.technology, s.fuel;

COMMENT ON VIEW checks.unusable_reference_year IS
'Warning. A rule that names a year with no usable measurement.';
