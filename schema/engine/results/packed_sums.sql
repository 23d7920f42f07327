-- Purpose: store.compute_sums for every activity, quick and never out of date.
-- Grain:   that of store.compute_sums.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW engine.packed_sums AS
SELECT * FROM store.sums
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'sums')
UNION ALL
SELECT
    stale.activity, live.year, live.pollutants, live.fuel_groups, live.tonnes, live.inside_tonnes, live.gases
FROM store.stale
CROSS JOIN LATERAL store.compute_sums(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'sums';
