-- Purpose: the sums of the activities, each in the category where it is reported.
-- Grain:   activity, pollutant, fuel group and year, within the territory that the convention covers.
-- Rule:    air pollutants go to the NFR row. Greenhouse gases go to the CRF category, and those of biomass
--          where engine.reported_in says. `burned_in` is the activity's own category.
CREATE OR REPLACE VIEW engine.category_totals AS
SELECT
    t.activity, t.convention, t.pollutant, t.fuel_group, t.year, t.covered_tonnes AS tonnes,
    CASE t.convention WHEN 'CRF' THEN engine.reported_in(a.category, t.pollutant, t.fuel_group) ELSE a.category END
        AS category,
    a.category AS burned_in,
    a.in_total AND NOT engine.is_biogenic_co2(a.category, t.pollutant, t.fuel_group) AS in_total
FROM engine.totals AS t
INNER JOIN base.activity_categories AS a ON (t.activity, t.convention) = (a.activity, a.convention)
WHERE t.covered_tonnes IS NOT NULL;
