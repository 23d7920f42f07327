-- Purpose: the functions that give one year of a table are quick for all years too.
-- Rule:    each is planned once and then run year after year, with the joins of tables.all_rows; the
--          grid is planned for what is asked of it. They run with their owner's rights, so that the
--          public views can use them. The public role cannot name them, having no use of these schemas.
DO $$
DECLARE
    name text;
BEGIN
    FOREACH name IN ARRAY ARRAY[
        'tables.in_year', 'tables.crf_cells_in', 'tables.compliance_in', 'engine.grid_in', 'engine.provinces_in',
        'tables.point_source_figures', 'tables.point_source_cells'
    ] LOOP
        EXECUTE format(
            'ALTER FUNCTION %s SECURITY DEFINER SET search_path = pg_catalog, pg_temp'
            ' SET plan_cache_mode = %s SET enable_nestloop = off SET enable_mergejoin = off'
            ' SET enable_sort = off SET jit = off SET max_parallel_workers_per_gather = 0 SET work_mem = %L',
            name,
            CASE name WHEN 'engine.grid_in' THEN 'force_custom_plan' ELSE 'force_generic_plan' END,
            CASE name WHEN 'engine.grid_in' THEN '256MB' ELSE '64MB' END
        );
    END LOOP;
END
$$;
