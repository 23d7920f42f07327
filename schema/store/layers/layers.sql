-- Purpose: the stored steps of the calculation, each computed from those before it.
-- Rule:    a layer L is a function calc.compute_L, a table store.L, and a view calc.L over both.
CREATE OR REPLACE FUNCTION store.layers() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY['series', 'inside_shares', 'measured', 'runs', 'sums'];

COMMENT ON FUNCTION store.layers IS 'The stored layers, in order.';
