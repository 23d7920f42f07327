-- Purpose: the official tables as they were submitted.
-- Grain:   submission, and that of report.official_cells.
-- Rule:    an imported submission has only the tables of its workbooks.
CREATE OR REPLACE VIEW report.submission_cells AS
SELECT submission, official_table, year, category, part, item, value, text
FROM archive.frozen_cells;

COMMENT ON VIEW report.submission_cells IS 'report.official_cells of each submission.';
COMMENT ON COLUMN report.submission_cells.item IS 'The column.';
COMMENT ON COLUMN report.submission_cells.value IS 'The number, in the unit of the template.';
