-- Purpose: the list of submissions.
-- Grain:   submission.
-- Rule:    one that was imported has no GWP set, and no methods to compare.
CREATE OR REPLACE VIEW report.submissions AS
SELECT submission, frozen_at, frozen_by, gwp_set, country, imported_from, errors
FROM archive.submissions;

COMMENT ON VIEW report.submissions IS 'Frozen and imported submissions.';
COMMENT ON COLUMN report.submissions.frozen_by IS 'The database role.';
COMMENT ON COLUMN report.submissions.imported_from IS 'The workbook, if it was imported.';
COMMENT ON COLUMN report.submissions.errors IS 'The errors that stood open when it was frozen, if they were counted.';
