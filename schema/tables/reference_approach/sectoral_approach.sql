-- Purpose: the fuel burned and the CO2 of category 1A, to set beside the reference approach.
-- Grain:   year of the energy balance, and fossil fuel group; empty for CO2 that names no fuel.
-- Rule:    the rows of 1A in tables.crt_sums, but for biomass. The CO2 is gross: what was captured is
--          added back.
-- Source:  CRT Table1.A(c), note 5.
CREATE OR REPLACE VIEW tables.sectoral_approach AS
SELECT
    year, replace(part, 'none', '') COLLATE "C" AS fuel_group,
    sum(value) FILTER (WHERE item = 'consumption') AS consumption_tj,
    sum(CASE item WHEN 'CO2' THEN value WHEN 'CO2 recovered' THEN abs(value) END) AS co2_kt
FROM tables.crt_sums('{gases, consumption, entries}')
WHERE
    category = '1A' AND part NOT IN ('', 'biomass') AND item IN ('consumption', 'CO2', 'CO2 recovered')
    AND value IS NOT NULL AND EXISTS (SELECT FROM input.energy_balance)
    AND year = any(array(SELECT DISTINCT year::integer FROM input.energy_balance))
GROUP BY year, part
HAVING part <> 'none' OR max(abs(value)) > 1e-9;
