-- Purpose: a measurement, per unit of activity, is far from the plant's other years.
-- Grain:   measurement.
-- Rule:    ten times above or below the median (see review.implied_levels), and not within a factor of
--          two of the measured year before or after it. From 300 times it is an error in any case: a
--          slip of 1,000.
CREATE OR REPLACE VIEW checks.far_from_other_years AS
SELECT
    CASE WHEN base.times_apart(d.times, 1) >= 300 THEN 'error' ELSE 'warning' END AS severity,
    m.activity, m.plant, m.year, m.pollutant,
    format(
        'the measurement gives %s g/%s, which is %s times %s the median of the measured '
        || 'years%s',
        base.figure_text(m.level * 1e6), base.base_unit(m.dimension), round(base.times_apart(d.times, 1)::numeric),
        CASE WHEN d.times > 1 THEN 'above' ELSE 'below' END,
        CASE WHEN m.alone THEN ' (no other year has its abatement)' END
    ) AS message,
    NULL::text AS figures,
    base.years_between(m.year, m.year) + coalesce(d.dependent_years, '{}') AS years, d.affected,
    review.dependent_years_text(d.dependent_years) AS remark
FROM review.implausible_measurements('far_from_other_years') AS d
CROSS JOIN LATERAL (SELECT (d.measurement).*) AS m;

COMMENT ON VIEW checks.far_from_other_years IS
'Error or warning. A measurement, per unit of activity, 10 times from the plant''s median; from 300 times, an error.';
