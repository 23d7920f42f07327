-- Purpose: what the quality checks have found, and nobody has accepted.
-- Grain:   failed check.
-- Rule:    a finding about several years has the first in `year`, and all of them in `years`.
CREATE OR REPLACE VIEW report.findings AS
SELECT
    check_name, severity, activity, plant, year, pollutant, message, finding,
    tonnes, share_pct, share_of, years, plants
FROM report.all_findings
WHERE accepted_because IS NULL;

COMMENT ON VIEW report.findings IS
'Open findings of the quality checks, each with the tonnes that it affects.';
COMMENT ON COLUMN report.findings.tonnes IS 'The tonnes affected; for a missing figure, an estimate.';
COMMENT ON COLUMN report.findings.plants IS 'All the plants that it is about; `plant` is NULL if they are several.';
COMMENT ON COLUMN report.findings.share_pct IS
'The tonnes affected, in per cent of the national total. For several pollutants or years, the largest share.';
COMMENT ON COLUMN report.findings.share_of IS 'The pollutant and year that tonnes and share_pct are of.';
COMMENT ON COLUMN report.findings.years IS 'All the years that it is about; `year` is the first. NULL for any year.';
