-- Purpose: tables.all_rows for one year, so that a filter on the year spares the work of the others.
-- Rule:    join it LATERAL to engine.years. The official tables take as long to plan as to compute, so
--          their queries are written out: such a plan is made once, and serves every year. Any other
--          view is planned anew for each.
CREATE OR REPLACE FUNCTION tables.in_year(shape anyelement, of_year integer) RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE ROWS 4000
AS $$
BEGIN
    CASE pg_typeof(shape)
        WHEN 'tables.nfr_figures'::regtype THEN
            RETURN QUERY SELECT * FROM tables.nfr_figures WHERE year = of_year;
        WHEN 'tables.nfr_activity_figures'::regtype THEN
            RETURN QUERY SELECT * FROM tables.nfr_activity_figures WHERE year = of_year;
        WHEN 'tables.crf_series'::regtype THEN
            RETURN QUERY SELECT * FROM tables.crf_series WHERE year = of_year;
        WHEN 'tables.crf_fuel_table'::regtype THEN
            RETURN QUERY SELECT * FROM tables.crf_fuel_table WHERE year = of_year;
        WHEN 'tables.crf_process_table'::regtype THEN
            RETURN QUERY SELECT * FROM tables.crf_process_table WHERE year = of_year;
        WHEN 'tables.crt_cells'::regtype THEN
            RETURN QUERY SELECT * FROM tables.crt_cells WHERE year = of_year;
        WHEN 'tables.crt_completeness'::regtype THEN
            RETURN QUERY SELECT * FROM tables.crt_completeness WHERE year = of_year;
        ELSE
            RETURN QUERY EXECUTE format('SELECT * FROM %s WHERE year = %L',
                tables.own_view_name(pg_typeof(shape)), of_year);
    END CASE;
END
$$;
