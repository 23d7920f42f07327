-- Purpose: what changed between two submissions, or between one and the live data.
-- Grain:   convention, category, year and pollutant, where they differ.
-- Rule:    see submissions.recalculations.
CREATE OR REPLACE FUNCTION report.recalculations(old_submission text, new_submission text = NULL)
RETURNS TABLE (
    convention text, category text, year integer, pollutant text,
    old_tonnes double precision, new_tonnes double precision, old_key text, new_key text,
    change_tonnes double precision, change_pct double precision,
    from_activity_data double precision, from_factor double precision, from_method double precision
)
LANGUAGE sql STABLE
AS 'SELECT * FROM submissions.recalculations(old_submission, new_submission)';

COMMENT ON FUNCTION report.recalculations IS
'The cells that differ between two submissions, or one and the live data, with the causes, in tonnes.';
