-- Purpose: gather emissions under the uncertainty figure that serves them.
-- Grain:   year, category of the figure, pollutant and fuel group of the figure.
-- Rule:    what a figure serves is one fully correlated group, so it is added up before anything is
--          squared. Emissions with no figure keep their own category. A figure for the total serves
--          land use and the rest alike, so the rest is also added up alone.
CREATE OR REPLACE VIEW tables.uncertainty_groups AS
SELECT
    e.year, e.convention, e.scope, coalesce(u.category, e.category) AS category, e.pollutant,
    CASE
        WHEN u.category IS NOT NULL THEN u.fuel_group
        WHEN starts_with(e.category, '1A') THEN nullif(e.fuel_group, '')
    END AS fuel_group,
    u.activity_pct, u.factor_pct, e.base_year,
    sum(e.emission)::double precision AS emission,
    sum(e.base_emission)::double precision AS base_emission,
    string_agg(DISTINCT e.category, ',') AS serves,
    (sum(e.emission) FILTER (WHERE NOT tables.is_land_use(e.convention, e.category)))::double precision
        AS emission_without_land_use,
    (sum(e.base_emission) FILTER (WHERE NOT tables.is_land_use(e.convention, e.category)))::double precision
        AS base_emission_without_land_use
FROM tables.beside_base_year AS e
LEFT JOIN tables.uncertainty_figures AS u
    ON
        (e.convention, e.category, e.pollutant, e.fuel_group)
        = (u.convention, u.serves, u.pollutant, u.serves_fuel)
WHERE e.in_total
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9;  -- noqa: AM06
