-- Purpose: the fuel burned and the CO2 of category 1A, to set beside the reference approach.
-- Grain:   year of the energy balance, and fossil fuel group; empty for CO2 that names no fuel.
-- Rule:    what counts in the national total, so no bunkers and no biomass.
-- Source:  CRT Table1.A(c).
CREATE OR REPLACE VIEW calc.sectoral_approach AS
SELECT year, fuel_group, sum(tj) AS consumption_tj, sum(kt) AS co2_kt
FROM (
    SELECT t.year, t.activity, t.fuel_group, NULL AS tj, t.tonnes * 0.001 AS kt
    FROM calc.totals AS t
    WHERE t.pollutant = 'CO2'
    UNION ALL
    SELECT year, activity, fuel_group, tj, NULL FROM calc.consumption
) AS figures
WHERE
    fuel_group <> 'biomass'
    AND year = any(array(SELECT DISTINCT year::integer FROM input.energy_balance))
    AND activity = any(array(
        SELECT activity FROM calc.activity_categories
        WHERE convention = 'CRF' AND in_total AND starts_with(category, '1A')
    ))
    AND EXISTS (SELECT FROM input.energy_balance)
GROUP BY year, fuel_group;

COMMENT ON VIEW calc.sectoral_approach IS 'Fossil fuel and its CO2 under 1A, in the years of the energy balance.';
