-- Purpose: store.compute_inside_shares for every activity, quick and never out of date.
-- Grain:   that of store.compute_inside_shares.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW engine.inside_shares AS
SELECT * FROM store.inside_shares
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'inside_shares')
UNION ALL
SELECT stale.activity, live.stream, live.year, live.share
FROM store.stale
CROSS JOIN LATERAL store.compute_inside_shares(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'inside_shares';
