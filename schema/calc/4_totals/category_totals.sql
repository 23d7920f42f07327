-- Purpose: the sums of the activities, each in the category where it is reported.
-- Grain:   activity, pollutant, fuel group and year.
-- Rule:    greenhouse gases go to the CRF category, the rest to the NFR row, and biomass CO2 where
--          calc.reported_in says. `burned_in` is the activity's own category.
CREATE OR REPLACE VIEW calc.category_totals AS
SELECT
    t.activity, a.convention, t.pollutant, t.fuel_group, t.year, t.tonnes,
    calc.reported_in(a.category, t.pollutant, t.fuel_group) AS category,
    a.category AS burned_in,
    a.in_total AND calc.counts(a.category, t.pollutant, t.fuel_group) AS in_total
FROM calc.territory_totals AS t
INNER JOIN calc.activity_categories AS a ON (t.activity, t.convention) = (a.activity, a.convention);

COMMENT ON VIEW calc.category_totals IS 'The sums of each activity, with the category that reports them.';
