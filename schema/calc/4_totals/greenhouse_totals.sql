-- Purpose: the greenhouse gases of calc.category_totals, without the work on air pollutants.
-- Grain:   activity, gas, fuel group and year.
-- Rule:    see calc.reported_in. `burned_in` is the activity's own category.
CREATE OR REPLACE VIEW calc.greenhouse_totals AS
SELECT
    t.activity, t.pollutant, t.fuel_group, t.year, t.tonnes,
    calc.reported_in(a.crf, t.pollutant, t.fuel_group) AS category, a.crf AS burned_in
FROM calc.gas_totals AS t
INNER JOIN calc.reported_activities AS a ON t.activity = a.activity
WHERE a.crf IS NOT NULL;

COMMENT ON VIEW calc.greenhouse_totals IS 'The greenhouse gases of each activity, with their category.';
