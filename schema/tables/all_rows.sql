-- Purpose: read a large view in a time that never depends on a lucky estimate.
-- Rule:    tables.all_rows(NULL::s.v) gives the rows of s.v. PostgreSQL cannot count the rows of
--          unpacked arrays or of periods joined to years, and takes them for a handful. A nested
--          loop, or a merge on part of a key, then runs for minutes. Hashing is linear whatever the
--          estimate, and a setting for it can be attached to a function but not to a view.
CREATE OR REPLACE FUNCTION tables.all_rows(shape anyelement) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 100000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET jit = off SET work_mem = '64MB'
AS $$
BEGIN
    RETURN QUERY EXECUTE format('TABLE %s', tables.own_view_name(pg_typeof(shape)));
END
$$;
