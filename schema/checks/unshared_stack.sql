-- Purpose: a stream that ran gets no part of its stack, only because it has no factor.
-- Grain:   stream and pollutant.
-- Rule:    the measured year's total is right. But the streams with a factor carry all of it, so the
--          implicit factors that they lend are too high, and this stream lends none.
CREATE OR REPLACE VIEW checks.unshared_stack AS
SELECT
    'warning' AS severity, m.activity, m.plant, min(m.year) AS year, m.pollutant,
    format(
        '%s has no factor, so the other streams take all of the measurement in %s, and lend it to other years',
        calc.shown_stream(s.province, s.technology, s.fuel),
        calc.shown_years(range_agg(input.period(m.year, m.year)))
    ) AS message,
    NULL::text AS figures
FROM calc.measured AS m
INNER JOIN calc.series AS s ON (m.activity, m.series) = (s.activity, s.series)
WHERE
    m.basis = 'factor' AND m.share = 0 AND m.amounts[1][1] > 0
    -- Production beside fuels, or the other way round, is not expected to have a factor too.
    AND (m.measurement_id, s.fuel IS NULL) IN (
        SELECT other.measurement_id, its.fuel IS NULL
        FROM calc.measured AS other
        INNER JOIN calc.series AS its ON other.series = its.series
        WHERE other.basis = 'factor' AND other.share > 0
    )
    AND NOT EXISTS (
        SELECT FROM calc.factors AS f
        WHERE (f.series, f.pollutant) = (m.series, m.pollutant) AND f.years @> m.year AND f.rate = 0
    )
GROUP BY m.activity, m.plant, m.pollutant, s.province, s.technology, s.fuel;

COMMENT ON VIEW checks.unshared_stack IS
'Warning. A fuel that gets no share of its stack for want of a factor.';
