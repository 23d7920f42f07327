-- Purpose: explain many activities on several cores, and a few without starting any worker.
-- Grain:   activity.
-- Rule:    PostgreSQL shares out the pages of so small a table only in a UNION ALL of plain scans, so the
--          odd and the even ids are read apart. It counts the cost of a function in FROM for each call
--          only in a UNION ALL too, as in report.explanations. At the cost given here, workers start from
--          a few dozen calls. The plan is made once, with the joins of layers/settings.sql.
CREATE OR REPLACE VIEW store.activities_to_share AS
SELECT activity, crf, nfr
FROM (
    SELECT id, activity, crf, nfr, 0 AS left_out FROM input.activities
    UNION ALL
    SELECT id, activity, crf, nfr, 1 FROM input.activities
) AS twice
WHERE id & 1 <> left_out;

COMMENT ON VIEW store.activities_to_share IS 'Every activity once, in a form that parallel workers can share.';

ALTER FUNCTION calc.explain COST 30000;
ALTER FUNCTION calc.explain ROWS 100;
ALTER FUNCTION calc.explain PARALLEL SAFE
SET plan_cache_mode = force_generic_plan SET enable_nestloop = off SET enable_mergejoin = off
SET jit = off SET max_parallel_workers_per_gather = 0;
