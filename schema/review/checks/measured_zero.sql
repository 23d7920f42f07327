-- Purpose: a plant measured zero while it was running.
-- Grain:   activity, plant and pollutant.
-- Rule:    the zero is used, and is the implicit factor of other years too. What the best
--          factors would have given is counted as affected, or less if the plant's other measurements lie below
--          them; it must reach 0.01% of the national total. A zero beside a recovery, and what is left
--          of a total that includes the plants, are passed over.
CREATE OR REPLACE VIEW checks.measured_zero AS
WITH zeros AS (
    SELECT
        m.activity, m.plant, m.year, m.pollutant, m.measurement_id, sum(m.expected) AS expected,
        sum(m.amount::numeric) AS amount
    FROM engine.measured AS m
    WHERE
        m.measurement_id IN (SELECT measurement_id FROM engine.measurements WHERE tonnes = 0)
        AND (coalesce(m.plant, m.activity), m.year, m.pollutant) NOT IN (
            SELECT source, year, pollutant FROM review.before_recovery
        )
    GROUP BY m.activity, m.plant, m.year, m.pollutant, m.measurement_id
    HAVING max(m.amount) > 0
),

usually AS (
    SELECT plant, pollutant, percentile_cont(0.5) WITHIN GROUP (ORDER BY times_expected) AS times_expected
    FROM engine.measured
    WHERE times_expected > 0 AND (plant, pollutant) IN (SELECT plant, pollutant FROM zeros)
    GROUP BY plant, pollutant
)

SELECT
    'warning' AS severity,
    z.activity, z.plant, min(z.year) AS year, z.pollutant,
    format(
        '%s is measured as zero%s, although there is activity',
        z.pollutant,
        CASE WHEN min(z.year) < max(z.year) THEN ' in ' || base.years_text(range_agg(input.period(z.year, z.year))) END
    ) AS message,
    base.figure_text(sum(z.amount)::double precision) AS figures,
    range_agg(base.years_between(z.year, z.year) + coalesce(l.years, '{}')) AS years,
    array_agg(review.affected(z.pollutant, z.year, z.expected * least(u.times_expected, 1))) AS affected,
    0.01 AS least_pct,
    review.dependent_years_text(range_agg(l.years)) AS remark
FROM zeros AS z
LEFT JOIN usually AS u ON (z.plant, z.pollutant) = (u.plant, u.pollutant)
LEFT JOIN review.dependent_years((SELECT array_agg(measurement_id) FROM zeros)) AS l USING (measurement_id)
GROUP BY z.activity, z.plant, z.pollutant;

COMMENT ON VIEW checks.measured_zero IS 'Warning. A measured zero while the plant was running.';
