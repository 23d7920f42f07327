-- Purpose: calc.compute_inside_shares for every activity, quick and never out of date.
-- Grain:   that of calc.compute_inside_shares.
-- Rule:    stored rows, except for an activity marked stale, which is computed as it is read.
CREATE OR REPLACE VIEW calc.inside_shares AS
SELECT * FROM store.inside_shares
WHERE activity NOT IN (SELECT activity FROM store.stale WHERE layer = 'inside_shares')
UNION ALL
SELECT stale.activity, live.stream, live.year, live.share
FROM store.stale
CROSS JOIN LATERAL calc.compute_inside_shares(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'inside_shares';

COMMENT ON VIEW calc.inside_shares IS 'The rows of calc.territory_shares for every activity.';
