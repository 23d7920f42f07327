-- Purpose: the official tables that assess the inventory.
-- Grain:   that of tables.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW tables.assessment_cells AS
SELECT official_table, year, category, part, item, value, text FROM tables.reference_approach_cells
UNION ALL
SELECT official_table, year, category, part, item, value, text FROM tables.table7_cells;
