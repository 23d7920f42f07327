-- Purpose: a measurement has no activity data behind it.
-- Grain:   measurement.
-- Rule:    it still counts. If its technology or fuel was meant to be one that has data, that
--          stream is estimated as well, and counts twice. An outside total is reported only where
--          its activity has data that year.
CREATE OR REPLACE VIEW checks.measurement_without_activity AS
SELECT
    'warning' AS severity,
    m.activity, m.plant, m.year, m.pollutant,
    format(
        '%s t are counted, but there is no activity data for what was measured, or it is zero',
        calc.shown(sum(m.tonnes::numeric)::double precision)
    ) AS message,
    NULL::text AS figures
FROM calc.measured AS m
GROUP BY m.activity, m.plant, m.year, m.pollutant, m.measurement_id
HAVING
    (max(m.amounts[1][1]) IS NULL OR (max(m.amounts[1][1]) = 0 AND bool_or(m.tonnes <> 0)))
    AND (
        m.plant IS NOT NULL
        OR (m.activity, m.year) IN (SELECT DISTINCT activity, year FROM input.activity_data)
    );

COMMENT ON VIEW checks.measurement_without_activity IS
'Error or warning. A measurement with no activity data.';
