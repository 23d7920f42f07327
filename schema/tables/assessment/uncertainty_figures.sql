-- Purpose: the uncertainty figure that serves each category, pollutant and fuel group.
-- Grain:   category and fuel group served (empty for production), and pollutant.
-- Rule:    the nearest figure at or above the category; at the same level, one for the fuel group
--          beats one for all.
CREATE OR REPLACE VIEW tables.uncertainty_figures AS
SELECT DISTINCT ON (t.convention, t.category, u.pollutant, g.fuel_group)
    t.convention, t.category AS serves, g.fuel_group AS serves_fuel, u.category, u.pollutant,
    u.fuel_group, u.activity_pct::double precision AS activity_pct,
    u.factor_pct::double precision AS factor_pct
FROM input.uncertainties AS u
INNER JOIN base.category_tree AS t ON (u.convention, u.category) = (t.convention, t.ancestor)
INNER JOIN (SELECT fuel_group FROM ref.fuel_groups UNION ALL SELECT '' AS fuel_group) AS g
    ON base.covers(u.fuel_group, g.fuel_group)
ORDER BY t.convention, t.category, u.pollutant, g.fuel_group, t.distance, u.fuel_group;
