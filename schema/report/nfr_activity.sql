-- Purpose: the activity columns of Annex I.
-- Grain:   year, NFR row and column.
-- Rule:    see calc.nfr_activity_cells and calc.nfr_activity_in.
CREATE OR REPLACE VIEW report.nfr_activity AS
SELECT y.year, c.nfr COLLATE "C" AS nfr, c.item COLLATE "C" AS item, c.value::double precision AS value, c.text
FROM calc.years AS y
CROSS JOIN LATERAL calc.nfr_activity_in(y.year) AS c;

COMMENT ON VIEW report.nfr_activity IS 'Fuel use and production by year and NFR row, as in Annex I.';
COMMENT ON COLUMN report.nfr_activity.item IS 'A fuel group, production, or production_unit.';
COMMENT ON COLUMN report.nfr_activity.value IS 'TJ of fuel, or production in the unit that production_unit names.';
