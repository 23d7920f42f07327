-- Purpose: every official table in one shape.
-- Grain:   table, year, category, part and item.
-- Rule:    see tables.official_cells.
CREATE OR REPLACE VIEW report.official_cells AS
SELECT official_table, year, category, part, item, value, text FROM tables.official_cells;

COMMENT ON VIEW report.official_cells IS 'Every cell of every official table, as the exports write it.';
COMMENT ON COLUMN report.official_cells.item IS
'The column: a pollutant, consumption, `CO2 factor`, `Total CO2e` and so on.';
COMMENT ON COLUMN report.official_cells.value IS 'The number, in the unit of the template.';
