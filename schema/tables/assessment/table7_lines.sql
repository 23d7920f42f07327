-- Purpose: the lines that are ranked for key categories, at the level of detail of Table7.
-- Grain:   year, category, gas and fuel group (`all` where it is not split).
-- Rule:    a greenhouse gas goes to the row of the template at or above its category. What no row
--          takes is a line of its own, so that all of the national total is ranked. So is indirect CO2.
-- Source:  CRT Table7.
CREATE OR REPLACE VIEW tables.table7_lines AS
WITH template_rows AS (
    SELECT r.category, r.fuel_group, r.gas, t.category AS takes
    FROM ref.key_category_rows AS r
    INNER JOIN base.category_tree AS t ON r.category = t.ancestor AND t.convention = 'CRF'
)

SELECT
    e.year, e.convention, e.scope, coalesce(r.category, e.category) AS category,
    coalesce(r.gas, g.gas) AS pollutant,
    coalesce(r.fuel_group, CASE WHEN starts_with(e.category, '1A') THEN e.fuel_group ELSE 'all' END) AS fuel_group,
    e.base_year, sum(e.emission) AS emission, sum(e.base_emission) AS base_emission
FROM tables.beside_base_year AS e
INNER JOIN tables.assessed_gases AS g ON e.pollutant = g.pollutant
LEFT JOIN template_rows AS r
    ON e.category = r.takes AND r.fuel_group IN ('all', e.fuel_group) AND r.gas IN (g.gas, g.family)
WHERE e.convention = 'CRF'
GROUP BY 1, 2, 3, 4, 5, 6, 7;  -- noqa: AM06
