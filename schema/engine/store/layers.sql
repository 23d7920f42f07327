-- Purpose: the layers of the cache: the stored steps of the calculation, each computed from those before it.
-- Rule:    a layer L is a function store.compute_L, a table store.L, and a view over both in engine/results.
CREATE OR REPLACE FUNCTION store.layers() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY['series', 'inside_shares', 'measured', 'runs', 'sums'];
