-- Purpose: a stream that ran gets no part of its stack, only because it has no factor.
-- Grain:   activity, technology, fuel and pollutant, whatever the number of plants.
-- Wording: the message is part of a finding's id, so other words would end its acceptances.
-- Rule:    the measured year's total is right. But the streams with a factor carry all of it, so the
--          implicit factors that follow from them are too high, and this stream has none.
CREATE OR REPLACE VIEW checks.unshared_stack AS
SELECT
    'warning' AS severity, m.activity, base.sole_value(array_agg(m.plant)) AS plant, min(m.year) AS year,
    m.pollutant,
    format(
        '%s has no factor, so the other streams take all of the measurement in %s, and lend it to other years',
        base.stream_text(s.province, s.technology, s.fuel),
        base.years_text(range_agg(input.period(m.year, m.year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(m.year, m.year)) AS years,
    array_agg(DISTINCT m.plant) FILTER (WHERE m.plant IS NOT NULL) AS plants
FROM engine.measured AS m
INNER JOIN engine.series AS s ON (m.activity, m.series) = (s.activity, s.series)
WHERE
    m.basis = 'factor' AND m.share = 0 AND m.amount > 0
    AND m.expected IS NULL
    -- Production beside fuels, or the other way round, is not expected to have a factor too.
    AND (m.measurement_id, m.fuel_group IS NULL) IN (
        SELECT measurement_id, fuel_group IS NULL FROM engine.measured WHERE basis = 'factor' AND share > 0
    )
GROUP BY m.activity, m.pollutant, s.province, s.technology, s.fuel;

COMMENT ON VIEW checks.unshared_stack IS
'Warning. A fuel that gets no share of its stack for want of a factor.';
