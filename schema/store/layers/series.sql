-- Purpose: calc.compute_series for every activity, quick and never out of date.
-- Grain:   that of calc.compute_series.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW calc.series AS
SELECT * FROM store.series
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'series')
UNION ALL
SELECT
    stale.activity, live.series, live.stream, live.plant, live.province, live.technology,
    live.fuel, live.fuel_group, live.filled, live.dimensions, live.years, live.year_list,
    live.amounts, live.data_stream, live.portion, live.fraction
FROM store.stale
CROSS JOIN LATERAL calc.compute_series(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'series';

COMMENT ON VIEW calc.series IS 'The rows of calc.compute_series for every activity.';
