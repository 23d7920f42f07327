-- Purpose: set each year's emissions beside the base year's.
-- Grain:   year, category, pollutant and fuel group that has an emission in either.
-- Rule:    a source that has closed, or had not opened, is zero on that side. Years before the base
--          year have no base, and a year in which a scope has no figure at all is not assessed.
CREATE OR REPLACE VIEW tables.beside_base_year AS
WITH base_years AS NOT MATERIALIZED (
    SELECT c.convention, b.scope COLLATE "C" AS scope, b.base_year
    FROM (SELECT DISTINCT convention FROM ref.pollutants) AS c
    CROSS JOIN LATERAL tables.base_years(c.convention) AS b
),

base AS (
    SELECT t.year, b.convention, t.scope, t.category, t.pollutant, t.fuel_group, t.in_total, t.emission
    FROM (
        SELECT convention, base_year, array_agg(scope) AS scopes FROM base_years GROUP BY convention, base_year
    ) AS b
    CROSS JOIN
        LATERAL (
            SELECT * FROM tables.assessed_totals
            WHERE year = b.base_year AND scope = any(b.scopes)
            OFFSET 0  -- by the index on the year
        ) AS t
),

sides AS (
    SELECT
        year, convention, scope, category, pollutant, fuel_group, in_total, emission, 0 AS base,
        TRUE AS is_current
    FROM tables.assessed_totals
    UNION ALL
    SELECT y.year, a.convention, a.scope, a.category, a.pollutant, a.fuel_group, a.in_total, 0, a.emission, FALSE
    FROM base AS a
    INNER JOIN engine.years AS y ON a.year <= y.year
),

paired AS (
    SELECT
        year, convention, scope, category, pollutant, fuel_group, in_total,
        sum(emission) AS emission, sum(base) AS base,
        bool_or(bool_or(is_current)) OVER (PARTITION BY year, convention, scope) AS is_assessed
    FROM sides
    GROUP BY year, convention, scope, category, pollutant, fuel_group, in_total
)

SELECT
    p.year, p.convention, p.scope, p.category, p.pollutant, p.fuel_group, p.in_total, b.base_year, p.emission,
    CASE WHEN p.year >= b.base_year THEN p.base END AS base_emission
FROM paired AS p
LEFT JOIN base_years AS b ON (p.convention, p.scope) = (b.convention, b.scope)
WHERE p.is_assessed;
