-- Purpose: engine.emissions, with the province of each plant, and whether the national total holds the figure.
-- Grain:   stream, year and pollutant.
-- Rule:    in_total is false for a memo item, and for an activity that the pollutant's convention does not report.
CREATE OR REPLACE VIEW engine.reported_emissions AS
SELECT
    e.*, coalesce(e.province, e.plant_province) AS located_in,
    coalesce(c.in_total AND NOT e.is_biogenic, FALSE) AS in_total
FROM engine.emissions AS e
LEFT JOIN ref.pollutants AS g ON e.pollutant = g.pollutant
LEFT JOIN (
    SELECT DISTINCT ON (activity, convention) activity, convention, in_total
    FROM base.activity_categories
    ORDER BY activity, convention
) AS c ON (e.activity, g.convention) = (c.activity, c.convention);
