-- Purpose: a plant measured zero while it was running.
-- Grain:   measurement.
-- Rule:    the zero is used, and lends itself to other years as an implicit factor.
CREATE OR REPLACE VIEW checks.measured_zero AS
SELECT
    'warning' AS severity,
    m.activity, m.plant, m.year, m.pollutant,
    format(
        '%s is measured as zero, although there is activity',
        m.pollutant
    ) AS message,
    calc.shown(sum(m.amounts[1][1]::numeric)::double precision) AS figures
FROM calc.measured AS m
GROUP BY m.activity, m.plant, m.year, m.pollutant, m.measurement_id
HAVING bool_and(m.tonnes = 0) AND max(m.amounts[1][1]) > 0;

COMMENT ON VIEW checks.measured_zero IS
'Warning. A measured zero while the plant was running.';
