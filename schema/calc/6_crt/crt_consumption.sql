-- Purpose: the fuel that modelled activities burn, as Table1.A(a) and Table1.D show it.
-- Grain:   year, category and part (calc.fuel_part).
-- Rule:    net energy, in TJ. Fuel that is known only in mass or volume is missing from it, and
--          checks.no_calorific_value says so.
CREATE OR REPLACE VIEW calc.crt_consumption AS
SELECT s.year, a.crf, calc.fuel_part(a.crf, s.fuel_group, s.fuel) AS part, sum(s.amount::numeric) * 0.001 AS tj
FROM calc.stream_years AS s
INNER JOIN calc.reported_activities AS a ON s.activity = a.activity
WHERE
    s.fuel IS NOT NULL AND s.dimension = 'energy'
    AND s.activity = any(array(SELECT activity FROM input.activities WHERE left(crf, 2) IN ('1A', '1D')))
GROUP BY s.year, a.crf, calc.fuel_part(a.crf, s.fuel_group, s.fuel);

COMMENT ON VIEW calc.crt_consumption IS 'Fuel burned by modelled activities, by row of the CRT.';
