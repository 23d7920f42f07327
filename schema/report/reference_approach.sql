-- Purpose: CO2 from the energy balance, beside that of the sectoral approach.
-- Grain:   year of the balance and fossil fuel group. Sectoral CO2 that names no fuel has no group.
-- Rule:    see tables.reference_approach and tables.compared_approaches. The rows of a year add up to its total.
CREATE OR REPLACE VIEW report.reference_approach AS
SELECT
    year, nullif(line, '') AS fuel_group,
    consumption_tj::double precision AS consumption_tj, co2_kt::double precision AS co2_kt,
    sectoral_co2_kt::double precision AS sectoral_co2_kt, difference_pct::double precision AS difference_pct,
    energy_use_tj::double precision AS energy_use_tj, sectoral_tj::double precision AS sectoral_tj,
    energy_difference_pct::double precision AS energy_difference_pct
FROM tables.compared_approaches
WHERE line <> 'total';

COMMENT ON VIEW report.reference_approach IS
'The reference approach to CO2 from fuel combustion, by fossil fuel group.';
COMMENT ON COLUMN report.reference_approach.consumption_tj IS 'The apparent consumption, in TJ.';
COMMENT ON COLUMN report.reference_approach.sectoral_co2_kt IS 'The CO2 of 1A, before any capture, in kt.';
COMMENT ON COLUMN report.reference_approach.difference_pct IS
'co2_kt less sectoral_co2_kt, in per cent of the latter.';
COMMENT ON COLUMN report.reference_approach.energy_use_tj IS 'consumption_tj less non-energy use.';
COMMENT ON COLUMN report.reference_approach.sectoral_tj IS 'The fuel burned under 1A, in TJ.';
COMMENT ON COLUMN report.reference_approach.energy_difference_pct IS
'energy_use_tj less sectoral_tj, in per cent of the latter.';
