-- Purpose: the reference approach beside the sectoral approach.
-- Grain:   year of the energy balance and `line`: a fossil fuel group, empty for sectoral CO2 that
--          names no fuel, or `total`.
-- Rule:    the difference is (reference - sectoral) / sectoral. For energy, the reference side
--          leaves out non-energy use.
-- Source:  CRT Table1.A(c).
CREATE OR REPLACE VIEW tables.compared_approaches AS
SELECT
    year, line, sum(consumption_tj) AS consumption_tj, sum(energy_use_tj) AS energy_use_tj,
    sum(co2_kt) AS co2_kt, bit_or(key_set) AS key_set,
    sum(sectoral_tj) AS sectoral_tj, sum(sectoral_co2_kt) AS sectoral_co2_kt,
    100 * (sum(energy_use_tj) / nullif(sum(sectoral_tj), 0) - 1) AS energy_difference_pct,
    100 * (sum(co2_kt) / nullif(sum(sectoral_co2_kt), 0) - 1) AS difference_pct
FROM (
    SELECT
        year, line, consumption_tj, energy_use_tj, co2_kt, key_set,
        NULL AS sectoral_tj, NULL AS sectoral_co2_kt
    FROM tables.reference_approach
    WHERE NOT is_row AND line <> 'biomass'
    UNION ALL
    SELECT s.year, line.name, NULL, NULL, NULL, NULL, s.consumption_tj, s.co2_kt
    FROM tables.sectoral_approach AS s
    CROSS JOIN LATERAL (VALUES (s.fuel_group), ('total')) AS line (name)
) AS sides
GROUP BY year, line;
