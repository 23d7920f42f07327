-- Purpose: the lines that are ranked for key categories, as the activities name them.
-- Grain:   year, convention, category, gas (see tables.assessed_gases), and for CRF 1A the fuel group.
-- Rule:    the share of Tier 1 defaults is by mass, or for the F-gases by CO2 equivalent, with
--          removals counted as positive.
CREATE OR REPLACE VIEW tables.activity_lines AS
WITH masses AS (
    -- Only these streams need be read: the rest is known from the sums, which are net of removals.
    SELECT
        year, activity, pollutant, coalesce(fuel_group, '') AS fuel_group,
        -2 * sum(least(tonnes, 0)) AS tonnes,
        coalesce(sum(abs(tonnes)) FILTER (WHERE tier = 'T1' AND source_type = 'D'), 0) AS on_tier1
    FROM engine.emissions
    WHERE (tier = 'T1' AND source_type = 'D') OR rate IS NULL OR rate < 0
    GROUP BY year, activity, pollutant, fuel_group
    UNION ALL
    SELECT year, activity, pollutant, fuel_group, tonnes::double precision, 0 FROM engine.totals
),

figures AS (
    SELECT
        year, convention, category, pollutant, fuel_group, scope, base_year, emission, base_emission,
        NULL::double precision AS tonnes, NULL::double precision AS on_tier1
    FROM tables.beside_base_year
    WHERE in_total
    UNION ALL
    SELECT
        m.year, a.convention,
        CASE a.convention WHEN 'CRF' THEN engine.reported_in(a.category, m.pollutant, m.fuel_group) ELSE a.category END,
        m.pollutant, m.fuel_group, NULL, NULL, NULL, NULL, m.tonnes, m.on_tier1
    FROM masses AS m
    INNER JOIN ref.pollutants AS p ON m.pollutant = p.pollutant
    INNER JOIN base.activity_categories AS a ON (m.activity, p.convention) = (a.activity, a.convention)
    WHERE NOT engine.is_biogenic_co2(a.category, m.pollutant, m.fuel_group)
)

SELECT
    f.year, f.convention, min(f.scope) AS scope, f.category, g.gas AS pollutant,
    CASE WHEN f.convention = 'CRF' AND starts_with(f.category, '1A') THEN f.fuel_group ELSE '' END AS fuel_group,
    min(f.base_year) AS base_year, sum(f.emission) AS emission, sum(f.base_emission) AS base_emission,
    round((100 * sum(f.on_tier1 * g.weight) / nullif(sum(f.tonnes * g.weight), 0))::numeric, 10)::double precision
        AS tier1_default_pct
FROM figures AS f
INNER JOIN tables.assessed_gases AS g ON f.pollutant = g.pollutant
GROUP BY 1, 2, 4, 5, 6  -- noqa: AM06
HAVING count(f.scope) > 0;
