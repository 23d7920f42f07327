-- Purpose: the official tables, live, for the public.
-- Grain:   that of report.official_cells.
-- Rule:    see submissions.public_cells.
CREATE OR REPLACE VIEW public_report.official_cells AS
SELECT official_table, year, category, part, item, value, text FROM submissions.public_cells;

COMMENT ON VIEW public_report.official_cells IS 'report.official_cells, with C for what is hidden.';
