-- Purpose: the uncertainty of the national totals.
-- Grain:   year and scope (GHG, or one air pollutant), once with land use and once without.
-- Rule:    the groups are independent, and add in quadrature. Emissions with no figure are not
--          taken to be exact: the result is that of the rest, and their share stands beside it.
-- Source:  IPCC 2006 Guidelines, Vol. 1, chapter 3, Table 3.2.
CREATE OR REPLACE VIEW tables.national_uncertainty AS
WITH covered AS (
    SELECT
        g.year, g.convention, g.scope, g.base_year, g.activity_pct, g.factor_pct,
        c.with_land_use, c.emission, c.base_emission,
        sum(c.emission) OVER alike AS total, sum(c.base_emission) OVER alike AS base_total
    FROM tables.uncertainty_groups AS g
    CROSS JOIN
        LATERAL (
            VALUES
            (TRUE, g.emission, g.base_emission),
            (FALSE, g.emission_without_land_use, g.base_emission_without_land_use)
        ) AS c (with_land_use, emission, base_emission)
    WINDOW alike AS (PARTITION BY g.year, g.scope, c.with_land_use, g.factor_pct IS NULL)
)

SELECT
    g.year, g.convention, g.scope, g.base_year, g.with_land_use,
    sum(g.emission::numeric)::double precision AS emission,
    sqrt(sum(p.pct_of_total ^ 2)) AS level_pct,
    sqrt(sum(p.trend_pct ^ 2)) AS trend_pct,
    100 * coalesce(sum(abs(g.emission)) FILTER (WHERE g.factor_pct IS NULL), 0)
    / nullif(sum(abs(g.emission)), 0) AS without_figure_pct
FROM covered AS g
CROSS JOIN
    LATERAL
    tables.propagated_uncertainty(g.activity_pct, g.factor_pct, g.emission, g.total, g.base_emission, g.base_total)
        AS p
GROUP BY g.year, g.convention, g.scope, g.base_year, g.with_land_use;
