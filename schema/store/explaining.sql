-- Purpose: explain many activities on several cores, and a few without starting any worker.
-- Grain:   activity.
-- Rule:    PostgreSQL shares out so small a table only as part of a UNION ALL, hence the two halves. And it
--          counts the cost of a function in FROM for each call only as part of one, as in report.explanations.
--          At this cost, workers start from some 30 calls. The joins are those of layers/settings.sql.
CREATE OR REPLACE VIEW store.activities_to_share AS
SELECT activity, crf, nfr FROM input.activities WHERE id & 1 < 1
UNION ALL
SELECT activity, crf, nfr FROM input.activities WHERE id & 1 > 0;

COMMENT ON VIEW store.activities_to_share IS 'Every activity, in a form that parallel workers can share.';

ALTER FUNCTION calc.explain COST 30000;
ALTER FUNCTION calc.explain ROWS 100;
ALTER FUNCTION calc.explain PARALLEL SAFE
SET plan_cache_mode = force_generic_plan SET enable_nestloop = off SET enable_mergejoin = off
SET jit = off SET max_parallel_workers_per_gather = 0;
