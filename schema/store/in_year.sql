-- Purpose: calc.whole for one year, so that a filter on the year spares the work of the others.
-- Rule:    join it LATERAL to calc.years. The official tables take as long to plan as to compute, so
--          their queries are written out: such a plan is made once, and serves every year. Any other
--          view is planned anew for each.
CREATE OR REPLACE FUNCTION calc.in_year(shape anyelement, of_year integer) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 4000
AS $$
BEGIN
    CASE pg_typeof(shape)
        WHEN 'calc.nfr_figures'::regtype THEN
            RETURN QUERY SELECT * FROM calc.nfr_figures WHERE year = of_year;
        WHEN 'calc.nfr_activity_figures'::regtype THEN
            RETURN QUERY SELECT * FROM calc.nfr_activity_figures WHERE year = of_year;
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
        ELSE
            RETURN QUERY EXECUTE format('SELECT * FROM %s WHERE year = %L', store.own_view(pg_typeof(shape)), of_year);
    END CASE;
END
$$;

COMMENT ON FUNCTION calc.in_year IS 'The rows of a view for one year, computed with hash joins alone.';
