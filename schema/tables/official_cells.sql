-- Purpose: every official table in one shape, which is what is exported, frozen and made public.
-- Grain:   table, year, category (the row), part (a fuel group or a plant, or empty) and item (the
--          column). A cell has a number or a text.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW tables.official_cells AS
SELECT official_table, year, category, part, item, value, text FROM tables.nfr_official_cells
UNION ALL
SELECT official_table, year, category, part, item, value, text FROM tables.crf_official_cells;
