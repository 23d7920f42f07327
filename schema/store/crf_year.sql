-- Purpose: calc.in_year for the greenhouse gas tables, which take as long to plan as to compute.
-- Rule:    each query is written out, so that its plan is made once and serves every year.
CREATE OR REPLACE FUNCTION calc.crf_year(shape anyelement, of_year integer) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 3000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET jit = off SET work_mem = '64MB' SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
    CASE pg_typeof(shape)
        WHEN 'calc.crf_table'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crf_table WHERE year = of_year;
        WHEN 'calc.crf_series'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crf_series WHERE year = of_year;
        WHEN 'calc.crf_fuel_table'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crf_fuel_table WHERE year = of_year;
        WHEN 'calc.crf_process_table'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crf_process_table WHERE year = of_year;
        WHEN 'calc.crt_figures'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crt_figures WHERE year = of_year;
        WHEN 'calc.crt_completeness'::regtype THEN
            RETURN QUERY SELECT * FROM calc.crt_completeness WHERE year = of_year;
    END CASE;
END
$$;

COMMENT ON FUNCTION calc.crf_year IS 'One year of a greenhouse gas table, by a plan that is kept.';
