-- Purpose: every finding, accepted or not.
-- Grain:   failed check.
-- Rule:    see review.weighed_findings. A filter on check_name runs that check alone.
CREATE OR REPLACE VIEW report.all_findings AS
SELECT * FROM review.weighed_findings(FALSE);

COMMENT ON VIEW report.all_findings IS 'report.findings, and the findings that have been accepted.';
COMMENT ON COLUMN report.all_findings.accepted_because IS 'The reason given. NULL if it is open.';
COMMENT ON COLUMN report.all_findings.accepted_by IS 'The database role that accepted it.';
COMMENT ON COLUMN report.all_findings.accepted_at IS 'When.';
COMMENT ON COLUMN report.all_findings.tonnes IS 'As in report.findings.';
COMMENT ON COLUMN report.all_findings.plants IS 'As in report.findings.';
COMMENT ON COLUMN report.all_findings.share_pct IS 'As in report.findings.';
COMMENT ON COLUMN report.all_findings.share_of IS 'As in report.findings.';
COMMENT ON COLUMN report.all_findings.years IS 'As in report.findings.';
