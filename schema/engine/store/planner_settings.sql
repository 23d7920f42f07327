-- Purpose: the functions that compute one activity run at a steady speed on any server, and for any role.
-- Rule:    each is planned once and then run for activity after activity. A layer takes a list and
--          joins the rule to it LATERAL, which also starts the plan, and hashes the code lists, only
--          once. One activity may have a thousand times the rows of another, so only joins that stay
--          linear are allowed. They run with their owner's rights, so that the public views can use
--          them; the public role cannot name them, having no use of these schemas.
DO $$
DECLARE
    name text;
BEGIN
    FOR name IN
        SELECT 'store.compute_' || unnest(store.layers())
        UNION ALL
        SELECT 'engine.' || unnest('{best_factors, fallback, recovered, remainders, with_subtractions}'::text[])
    LOOP
        EXECUTE format(
            'ALTER FUNCTION %s PARALLEL SAFE SECURITY DEFINER'
            ' SET search_path = pg_catalog, pg_temp'
            ' SET plan_cache_mode = force_generic_plan SET enable_nestloop = off'
            ' SET enable_mergejoin = off SET jit = off SET max_parallel_workers_per_gather = 0 SET work_mem = %L',
            name, '64MB'
        );
    END LOOP;
END
$$;
