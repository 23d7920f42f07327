-- Purpose: the official tables that assess the inventory.
-- Grain:   that of report.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW calc.assessment_cells AS
SELECT official_table, year, category, part, item, value, text FROM calc.reference_approach_cells
UNION ALL
SELECT official_table, year, category, part, item, value, text FROM calc.table7_cells;

COMMENT ON VIEW calc.assessment_cells IS 'The cells of Table1.A(b), Table1.A(c) and Table7.';
