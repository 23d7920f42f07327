-- Purpose: read a large view of the schema calc in a time that never depends on a lucky estimate.
-- Rule:    calc.whole(NULL::calc.v) gives the rows of calc.v. PostgreSQL cannot count the rows of
--          unpacked arrays or of periods joined to years, and takes them for a handful. A nested
--          loop, or a merge on part of a key, then runs for minutes. Hashing is linear whatever the
--          estimate, and a setting for it can be attached to a function but not to a view.
CREATE OR REPLACE FUNCTION calc.whole(shape anyelement) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 100000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET jit = off SET work_mem = '64MB'
AS $$
BEGIN
    RETURN QUERY EXECUTE format('TABLE %s', store.own_view(pg_typeof(shape)));
END
$$;

COMMENT ON FUNCTION calc.whole IS 'The rows of a view, computed with hash joins alone.';
