-- Purpose: the official tables of each submission, for the public.
-- Grain:   that of report.submission_cells.
-- Rule:    what was hidden when the submission was frozen shows as C.
CREATE OR REPLACE VIEW public_report.submission_cells AS
SELECT
    submission, official_table, year, category, part, item,
    CASE WHEN NOT confidential THEN value END AS value,
    CASE WHEN confidential THEN 'C' ELSE text END AS text
FROM archive.frozen_cells;

COMMENT ON VIEW public_report.submission_cells IS 'report.submission_cells, with C for what is hidden.';
