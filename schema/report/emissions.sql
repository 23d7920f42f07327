-- Purpose: every figure, with how it was obtained.
-- Grain:   stream, year and pollutant. Where nothing gives an emission there is no row, never a 0.
-- Rule:    the fallback: see calc.winners. Memo items are here too; in_total tells them apart.
CREATE OR REPLACE VIEW report.emissions AS
SELECT
    e.activity, e.snap, e.crf, e.nfr, e.plant, coalesce(e.province, e.plant_province) AS province,
    e.technology, e.fuel, e.year, e.pollutant, e.tonnes, e.method, e.tier, e.source_type, e.factor,
    e.factor_unit, e.reference_year, e.reference, e.fuel_group,
    e.amount AS quantity, calc.base_unit(e.dimension) AS quantity_unit, e.filled AS gap_filled,
    coalesce(c.in_total AND calc.counts(c.category, e.pollutant, e.fuel_group), FALSE) AS in_total
FROM calc.emissions AS e
LEFT JOIN ref.pollutants AS g ON e.pollutant = g.pollutant
LEFT JOIN (
    SELECT DISTINCT ON (activity, convention) activity, convention, category, in_total
    FROM calc.activity_categories
    ORDER BY activity, convention
) AS c ON (e.activity, g.convention) = (c.activity, c.convention);

COMMENT ON VIEW report.emissions IS 'The emission of each stream, year and pollutant, and its method.';
COMMENT ON COLUMN report.emissions.quantity IS 'The activity data behind the figure.';
COMMENT ON COLUMN report.emissions.quantity_unit IS 'Its unit: t, GJ, m3 or a count.';
COMMENT ON COLUMN report.emissions.in_total IS
'False for CO2 from burning biomass fuel or waste, bunkers and other memo items. It does not tell the territory.';
