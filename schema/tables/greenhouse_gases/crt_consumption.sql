-- Purpose: the fuel that modelled activities burn, as Table1.A(a) and Table1.D show it.
-- Grain:   year, category and part (tables.fuel_part).
-- Rule:    net energy, in TJ. Fuel that is known only in mass or volume is missing from it, and
--          checks.no_calorific_value says so.
CREATE OR REPLACE VIEW tables.crt_consumption AS
SELECT s.year, a.crf, tables.fuel_part(a.crf, s.fuel_group, s.fuel) AS part, sum(s.amount::numeric) * 0.001 AS tj
FROM engine.stream_years AS s
INNER JOIN base.reported_activities AS a ON s.activity = a.activity
WHERE
    s.fuel IS NOT NULL AND s.dimension = 'energy'
    AND s.activity = any(array(SELECT activity FROM input.activities WHERE left(crf, 2) IN ('1A', '1D')))
GROUP BY s.year, a.crf, tables.fuel_part(a.crf, s.fuel_group, s.fuel);
