-- Purpose: engine.stack_shares of every activity, from the store, and never out of date.
-- Grain:   measurement and series.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW engine.measured AS
SELECT * FROM store.measured
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'measured')
UNION ALL
SELECT
    stale.activity, live.series, live.pollutant, live.year, live.stream, live.plant, live.measurement_id, live.tonnes,
    live.share, live.basis, live.method, live.tier, live.source_type, live.reference, live.dimensions, live.amounts,
    live.fuel_group, live.data_stream, live.fraction, live.quality, live.scope, live.expected, live.times_expected,
    live.dimension, live.amount
FROM store.stale
CROSS JOIN LATERAL store.compute_measured(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'measured';
