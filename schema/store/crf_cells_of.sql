-- Purpose: one table of calc.crf_cells, by a plan that is kept, as in calc.crf_year.
-- Rule:    one year, or with NULL all: the methods take hardly longer for all than for one.
CREATE OR REPLACE FUNCTION calc.crf_cells_of(of_table text, of_year integer) RETURNS SETOF calc.crf_cells
LANGUAGE plpgsql STABLE ROWS 3000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET jit = off SET work_mem = '64MB' SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
    IF of_year IS NULL THEN
        RETURN QUERY EXECUTE format('SELECT * FROM calc.crf_cells WHERE official_table = %L', of_table);
    ELSE
        RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = of_table AND year = of_year;
    END IF;
END
$$;

COMMENT ON FUNCTION calc.crf_cells_of IS 'The cells of one greenhouse gas table.';
