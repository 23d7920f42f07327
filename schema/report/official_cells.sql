-- Purpose: every official table in one shape, which is what is exported, frozen and made public.
-- Grain:   table, year, category (the row), part (a fuel group or a plant, or empty) and item (the
--          column). A cell has a number or a text.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW report.official_cells AS
SELECT official_table, year, category, part, item, value, text FROM calc.nfr_official_cells
UNION ALL
SELECT official_table, year, category, part, item, value, text FROM calc.crf_official_cells;

COMMENT ON VIEW report.official_cells IS 'Every cell of every official table, as the exports write it.';
COMMENT ON COLUMN report.official_cells.item IS
'The column: a pollutant, consumption, `CO2 factor`, `Total CO2e` and so on.';
COMMENT ON COLUMN report.official_cells.value IS 'The number, in the unit of the template.';
