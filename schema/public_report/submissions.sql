-- Purpose: what the public needs to know to read an export, live or frozen.
-- Grain:   submission; the live data has submission NULL.
-- Rule:    no names of people or files.
CREATE OR REPLACE VIEW public_report.submissions AS
SELECT
    s.submission, s.frozen_at, s.gwp_set, s.country, s.errors,
    coalesce(
        s.secret_plants <> '{}',
        EXISTS (SELECT FROM archive.cells AS c WHERE s.submission = c.submission AND c.confidential)
    ) AS has_secrets,
    y.years
FROM archive.submissions AS s
INNER JOIN archive.frozen_years AS y ON s.submission = y.submission
UNION ALL
SELECT
    NULL, now(), base.gwp_set(), (SELECT value FROM input.settings WHERE setting = 'country'), NULL,
    count(*) > 0, array(SELECT year FROM engine.years ORDER BY year)
FROM input.plants
WHERE confidential;

COMMENT ON VIEW public_report.submissions IS 'The submissions, and the live data as a row with no name.';
COMMENT ON COLUMN public_report.submissions.errors IS
'The errors that stood open when it was frozen, if they were counted.';
COMMENT ON COLUMN public_report.submissions.has_secrets IS 'True if any plant in it is confidential.';
COMMENT ON COLUMN public_report.submissions.years IS 'The years that it has figures for.';
