-- Purpose: the fuel burned and the CO2 of category 1A, to set beside the reference approach.
-- Grain:   year of the energy balance, and fossil fuel group; empty for CO2 that names no fuel.
-- Rule:    what counts in the national total, so no bunkers and no biomass. The CO2 is gross: what
--          was captured is added back, and biogenic CO2 that was stored is not taken off.
-- Source:  CRT Table1.A(c), note 5.
CREATE OR REPLACE VIEW calc.sectoral_approach AS
SELECT year, fuel_group, sum(tj) AS consumption_tj, sum(kt) AS co2_kt
FROM (
    SELECT year, '1A' AS crf, fuel_group, NULL AS tj, tonnes * 0.001 AS kt
    FROM calc.gas_totals
    WHERE
        pollutant = 'CO2'
        AND activity = any(array(SELECT activity FROM calc.reported_activities WHERE starts_with(crf, '1A')))
    UNION ALL
    SELECT year, crf, replace(fuel_group, 'none', ''), tj, NULL FROM calc.fuel_burned
    UNION ALL
    SELECT year, crf, regexp_replace(part, '^(none|biomass)$|/.*', ''), NULL, abs(value)
    FROM (
        SELECT year, crf, part, item, value FROM calc.crt_recoveries
        UNION ALL
        SELECT year, crf, part, item, value FROM calc.standing_entries WHERE part <> 'biomass'
    ) AS captured
    WHERE item = 'CO2 recovered'
) AS figures
WHERE
    starts_with(crf, '1A') AND fuel_group <> 'biomass' AND EXISTS (SELECT FROM input.energy_balance)
    AND year = any(array(SELECT DISTINCT year::integer FROM input.energy_balance))
GROUP BY year, fuel_group
HAVING fuel_group <> '' OR sum(tj) <> 0 OR abs(sum(kt)) > 1e-9;

COMMENT ON VIEW calc.sectoral_approach IS 'Fossil fuel and its CO2 under 1A, in the years of the energy balance.';
