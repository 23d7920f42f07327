-- Purpose: published against computed.
-- Grain:   published value.
-- Rule:    see review.reconciliation.
CREATE OR REPLACE VIEW report.reconciliation AS
SELECT activity, year, pollutant, published, computed, unit, tolerance, status, explanation FROM review.reconciliation;

COMMENT ON VIEW report.reconciliation IS 'Each published value beside the computed one.';
COMMENT ON COLUMN report.reconciliation.published IS 'The published value, in `unit`.';
COMMENT ON COLUMN report.reconciliation.computed IS 'The computed one. NULL if there is none.';
COMMENT ON COLUMN report.reconciliation.unit IS 'The unit of the published value.';
COMMENT ON COLUMN report.reconciliation.tolerance IS
'Half its last digit, plus what the rounding of the inputs allows.';
COMMENT ON COLUMN report.reconciliation.status IS
'match, misprint, reconstruction (an input was solved from it), unpublished (it needs such data) or unexplained.';
COMMENT ON COLUMN report.reconciliation.explanation IS 'The listed reason.';
