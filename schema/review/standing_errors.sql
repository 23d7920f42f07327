-- Purpose: how many errors nobody has mended or accepted, for whoever is about to report.
-- Rule:    the same as counting the errors of report.findings, but checks that only warn are not run.
CREATE OR REPLACE FUNCTION calc.standing_errors() RETURNS bigint
LANGUAGE sql STABLE
RETURN (
    SELECT count(*)
    FROM calc.weighed_findings(TRUE)
    WHERE severity = 'error' AND accepted_because IS NULL
);

COMMENT ON FUNCTION calc.standing_errors IS 'The number of open findings that are errors.';
