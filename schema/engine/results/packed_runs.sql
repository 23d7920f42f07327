-- Purpose: store.compute_runs for every activity, quick and never out of date.
-- Grain:   that of store.compute_runs.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW engine.packed_runs AS
SELECT * FROM store.runs
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'runs')
UNION ALL
SELECT
    stale.activity, live.series, live.stream, live.plant, live.province, live.technology,
    live.fuel, live.fuel_group, live.filled, live.dimensions, live.years, live.year_list,
    live.amounts, live.runs, live.data_stream, live.portion, live.fraction
FROM store.stale
CROSS JOIN LATERAL store.compute_runs(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'runs';
