-- Purpose: every figure, with how it was obtained.
-- Grain:   stream, year and pollutant. Where nothing gives an emission there is no row, never a 0.
-- Rule:    the fallback: see engine.fallback. Memo items are here too; in_total tells them apart.
CREATE OR REPLACE VIEW report.emissions AS
SELECT
    activity, snap, crf, nfr, plant, located_in AS province, technology, fuel, year, pollutant, tonnes, method, tier,
    source_type, factor, factor_unit, reference_year, reference, fuel_group, amount AS quantity,
    base.base_unit(dimension) AS quantity_unit, filled AS gap_filled, in_total
FROM engine.reported_emissions;

COMMENT ON VIEW report.emissions IS 'The emission of each stream, year and pollutant, and its method.';
COMMENT ON COLUMN report.emissions.quantity IS 'The activity data behind the figure.';
COMMENT ON COLUMN report.emissions.quantity_unit IS 'Its unit: t, GJ, m3 or a count.';
COMMENT ON COLUMN report.emissions.in_total IS
'False for CO2 from biomass outside land use, for bunkers and other memo items. It does not tell the territory.';
