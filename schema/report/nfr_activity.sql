-- Purpose: the activity columns of Annex I.
-- Grain:   year, NFR row and column.
-- Rule:    see tables.nfr_activity_cells and tables.nfr_activity_figures.
CREATE OR REPLACE VIEW report.nfr_activity AS
SELECT y.year, t.nfr, t.item, t.value::double precision AS value, t.text
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.nfr_activity_figures, y.year) AS t;

COMMENT ON VIEW report.nfr_activity IS 'Fuel use and production by year and NFR row, as in Annex I.';
COMMENT ON COLUMN report.nfr_activity.item IS 'A fuel group, production, or production_unit.';
COMMENT ON COLUMN report.nfr_activity.value IS 'TJ of fuel, or production in the unit that production_unit names.';
