-- Purpose: submissions.compute_hidden, in a time that never depends on a lucky estimate (see tables.all_rows).
-- Rule:    with no confidential plant there is nothing to hide, and nothing is computed. The query
--          is planned once, for a view that reads it year after year. It needs the years in order.
CREATE OR REPLACE FUNCTION submissions.hidden_items(of_years integer[], against text[] = '{}')
RETURNS TABLE (tree text, category text, part text, item text, fuel_group text, years int4multirange)
LANGUAGE plpgsql STABLE ROWS 5000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET max_parallel_workers_per_gather = 0 SET jit = off SET work_mem = '128MB'
SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
    of_years := ARRAY(SELECT DISTINCT unnest(of_years) ORDER BY 1);
    IF against <> '{}' THEN
        RETURN QUERY SELECT * FROM submissions.compute_hidden(of_years, against);
    ELSIF EXISTS (SELECT FROM input.plants WHERE confidential) THEN
        RETURN QUERY SELECT * FROM submissions.compute_hidden(of_years, '{}');
    END IF;
END
$$;
