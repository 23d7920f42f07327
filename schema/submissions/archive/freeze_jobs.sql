-- Purpose: the jobs that a submission is made of, side by side on as many cores as the server allows.
-- Grain:   that of archive.freeze_job.
-- Rule:    the workers of a parallel query share its snapshot and its settings, so all is of one
--          moment and one GWP set. The leader only collects: busy with a job, it would hold them up.
--          The longest go first. Where the server has no worker to spare, the jobs run in turn.
CREATE OR REPLACE FUNCTION archive.freeze_jobs(of_years integer[], against text[])
RETURNS TABLE (
    job text, official_table text, category text, part text, item text,
    year_list smallint[], numbers double precision[], texts text[], hidden int4multirange
)
LANGUAGE plpgsql STABLE ROWS 50000
SET parallel_leader_participation = off SET plan_cache_mode = force_custom_plan
AS $$
BEGIN
    RETURN QUERY
    SELECT 'cells', * FROM archive.freeze_job('CRF', of_years, against)
    UNION ALL
    SELECT 'hidden', * FROM archive.freeze_job('hidden', of_years, against)
    UNION ALL
    SELECT 'errors', * FROM archive.freeze_job('errors', of_years, against)
    UNION ALL
    SELECT 'cells', * FROM archive.freeze_job('Annex I', of_years, against)
    UNION ALL
    SELECT 'cells', * FROM archive.freeze_job('assessment', of_years, against)
    UNION ALL
    SELECT 'cells', * FROM archive.freeze_job('Annex VI', of_years, against);
END
$$;
