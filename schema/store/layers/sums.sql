-- Purpose: calc.compute_sums for every activity, quick and never out of date.
-- Grain:   that of calc.compute_sums.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW calc.sums AS
SELECT * FROM store.sums
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'sums')
UNION ALL
SELECT
    stale.activity, live.year, live.pollutants, live.fuel_groups, live.tonnes, live.inside_tonnes, live.gases
FROM store.stale
CROSS JOIN LATERAL calc.compute_sums(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'sums';

COMMENT ON VIEW calc.sums IS 'The rows of calc.compute_sums for every activity.';
