-- Purpose: engine.year_span as a list.
-- Rule:    a function, since a large report names the years dozens of times and would plan them as often.
CREATE OR REPLACE FUNCTION store.year_list() RETURNS integer[]
LANGUAGE plpgsql STABLE PARALLEL SAFE SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = on SET enable_sort = on SET jit = off
AS $$
BEGIN
    RETURN ARRAY(SELECT generate_series(first_year, last_year) FROM engine.year_span);
END
$$;
