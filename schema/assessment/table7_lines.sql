-- Purpose: the lines that are ranked for key categories, at the level of detail of Table7.
-- Grain:   line of calc.table7_totals that has an emission in that year or in the base year.
-- Rule:    those of calc.table7_totals, set beside the base year's as in calc.with_base_year.
CREATE OR REPLACE VIEW calc.table7_lines AS
WITH paired AS (
    SELECT
        year, category, pollutant, fuel_group, sum(emission) AS emission, sum(base) AS base,
        bool_or(bool_or(is_current)) OVER (PARTITION BY year) AS is_assessed
    FROM (
        SELECT year, category, pollutant, fuel_group, emission, 0 AS base, TRUE AS is_current FROM calc.table7_totals
        UNION ALL
        SELECT y.year, t.category, t.pollutant, t.fuel_group, 0, t.emission, FALSE
        FROM calc.table7_totals AS t
        INNER JOIN calc.years AS y ON t.year <= y.year
        WHERE t.year = (SELECT b.base_year FROM calc.base_years('CRF') AS b)
    ) AS sides
    GROUP BY year, category, pollutant, fuel_group
)

SELECT
    p.year, 'CRF'::text COLLATE "C" AS convention, 'GHG'::text COLLATE "C" AS scope, p.category, p.pollutant,
    p.fuel_group, b.base_year, p.emission, CASE WHEN p.year >= b.base_year THEN p.base END AS base_emission
FROM paired AS p
CROSS JOIN (SELECT min(base_year) AS base_year FROM calc.base_years('CRF')) AS b
WHERE p.is_assessed;

COMMENT ON VIEW calc.table7_lines IS 'The rows of Table7 in each year and in the base year.';
