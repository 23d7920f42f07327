-- Purpose: the streams of every activity, from the store, and never out of date.
-- Grain:   series: the years in which a stream has the same dimensions, obtained the same way.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
--          engine.quantity reads the packed quantities.
CREATE OR REPLACE VIEW engine.series AS
SELECT * FROM store.series
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'series')
UNION ALL
SELECT
    stale.activity, live.series, live.stream, live.plant, live.province, live.technology, live.fuel, live.fuel_group,
    live.filled, live.dimensions, live.years, live.year_list, live.amounts, live.data_stream, live.portion,
    live.fraction, live.dimension, live.year_count, live.smallest_amount, live.largest_amount, live.is_above_zero
FROM store.stale
CROSS JOIN LATERAL store.compute_series(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'series';
