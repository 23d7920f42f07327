-- Purpose: report.reference_approach, for all fossil fuels together.
-- Grain:   year of the energy balance.
-- Rule:    see tables.compared_approaches. A total with a part that cannot be worked out is NULL.
CREATE OR REPLACE VIEW report.reference_approach_totals AS
SELECT
    year,
    consumption_tj::double precision AS consumption_tj, co2_kt::double precision AS co2_kt,
    sectoral_co2_kt::double precision AS sectoral_co2_kt, difference_pct::double precision AS difference_pct,
    energy_use_tj::double precision AS energy_use_tj, sectoral_tj::double precision AS sectoral_tj,
    energy_difference_pct::double precision AS energy_difference_pct
FROM tables.compared_approaches
WHERE line = 'total';

COMMENT ON VIEW report.reference_approach_totals IS
'The reference approach beside the sectoral, for all fossil fuels.';
COMMENT ON COLUMN report.reference_approach_totals.consumption_tj IS 'The apparent consumption, in TJ.';
COMMENT ON COLUMN report.reference_approach_totals.sectoral_co2_kt IS
'The CO2 of 1A, before any capture, in kt.';
COMMENT ON COLUMN report.reference_approach_totals.difference_pct IS
'co2_kt less sectoral_co2_kt, in per cent of the latter.';
COMMENT ON COLUMN report.reference_approach_totals.energy_use_tj IS 'consumption_tj less non-energy use.';
COMMENT ON COLUMN report.reference_approach_totals.sectoral_tj IS 'The fuel burned under 1A, in TJ.';
COMMENT ON COLUMN report.reference_approach_totals.energy_difference_pct IS
'energy_use_tj less sectoral_tj, in per cent of the latter.';
