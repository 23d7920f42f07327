-- Purpose: one table of the greenhouse gas submission in one year.
-- Rule:    as tables.in_year, each on a plan of its own that is kept.
CREATE OR REPLACE FUNCTION tables.crf_cells_in(of_table text, of_year integer) RETURNS SETOF tables.crf_cells
LANGUAGE plpgsql STABLE ROWS 3000
AS $$
BEGIN
    CASE of_table
        WHEN 'Table1.A(a)' THEN
            RETURN QUERY SELECT * FROM tables.crf_cells WHERE official_table = 'Table1.A(a)' AND year = of_year;
        WHEN 'Table2(I).A-H' THEN
            RETURN QUERY SELECT * FROM tables.crf_cells WHERE official_table = 'Table2(I).A-H' AND year = of_year;
        WHEN 'Table10' THEN
            RETURN QUERY SELECT * FROM tables.crf_cells WHERE official_table = 'Table10' AND year = of_year;
        WHEN 'CRT' THEN
            RETURN QUERY SELECT * FROM tables.crf_cells WHERE official_table = 'CRT' AND year = of_year;
        WHEN 'Table9' THEN
            RETURN QUERY SELECT * FROM tables.crf_cells WHERE official_table = 'Table9' AND year = of_year;
        WHEN 'Table7' THEN
            RETURN QUERY SELECT * FROM tables.table7_cells WHERE year = of_year;
        WHEN 'Table1.A(b)' THEN
            RETURN QUERY
                SELECT * FROM tables.reference_approach_cells WHERE official_table = 'Table1.A(b)' AND year = of_year;
        WHEN 'Table1.A(c)' THEN
            RETURN QUERY
                SELECT * FROM tables.reference_approach_cells WHERE official_table = 'Table1.A(c)' AND year = of_year;
    END CASE;
END
$$;
