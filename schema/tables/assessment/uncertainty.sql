-- Purpose: the IPCC's Approach 1 table.
-- Grain:   year, convention, category, pollutant and fuel group: see tables.uncertainty_groups.
-- Rule:    see tables.propagated_uncertainty. A row with no uncertainty figure has NULL for it, never 0.
CREATE OR REPLACE VIEW tables.uncertainty AS
SELECT
    g.year, g.convention, g.category, g.pollutant, g.fuel_group, g.activity_pct, g.factor_pct,
    p.combined_pct, g.emission, g.base_year, g.base_emission,
    CASE g.convention WHEN 'CRF' THEN 'kt CO2e' ELSE 't' END AS emission_unit,
    p.pct_of_total, p.type_a, p.type_b, p.trend_from_factor_pct, p.trend_from_activity_pct,
    p.trend_pct, g.serves
FROM (
    SELECT
        *, sum(emission::numeric) OVER whole AS total,
        sum(base_emission::numeric) OVER whole AS base_total
    FROM tables.uncertainty_groups
    WINDOW whole AS (PARTITION BY year, convention, scope)
) AS g
CROSS JOIN
    LATERAL
    tables.propagated_uncertainty(g.activity_pct, g.factor_pct, g.emission, g.total, g.base_emission, g.base_total)
        AS p;
