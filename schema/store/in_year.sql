-- Purpose: calc.whole for one year, so that a filter on the year spares the work of the others.
-- Rule:    join it LATERAL to calc.years. The view is planned anew for each year, with that year
--          as a constant, so use it once, at the top of a report.
CREATE OR REPLACE FUNCTION calc.in_year(shape anyelement, year integer) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 5000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET jit = off SET work_mem = '64MB'
AS $$
BEGIN
    RETURN QUERY EXECUTE format('SELECT * FROM %s WHERE year = %L', store.own_view(pg_typeof(shape)), year);
END
$$;

COMMENT ON FUNCTION calc.in_year IS 'The rows of a view for one year, computed with hash joins alone.';
