-- Purpose: one table of the greenhouse gas submission in one year.
-- Rule:    as calc.in_year, each on a plan of its own that is kept.
CREATE OR REPLACE FUNCTION calc.cells_of(of_table text, of_year integer) RETURNS SETOF calc.crf_cells
LANGUAGE plpgsql STABLE ROWS 3000
AS $$
BEGIN
    CASE of_table
        WHEN 'Table1.A(a)' THEN
            RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = 'Table1.A(a)' AND year = of_year;
        WHEN 'Table2(I).A-H' THEN
            RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = 'Table2(I).A-H' AND year = of_year;
        WHEN 'Table10' THEN
            RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = 'Table10' AND year = of_year;
        WHEN 'CRT' THEN
            RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = 'CRT' AND year = of_year;
        WHEN 'Table9' THEN
            RETURN QUERY SELECT * FROM calc.crf_cells WHERE official_table = 'Table9' AND year = of_year;
        WHEN 'Table7' THEN
            RETURN QUERY SELECT * FROM calc.table7_cells WHERE year = of_year;
        WHEN 'Table1.A(b)' THEN
            RETURN QUERY SELECT * FROM calc.reference_approach_cells WHERE official_table = 'Table1.A(b)' AND year = of_year;
        WHEN 'Table1.A(c)' THEN
            RETURN QUERY SELECT * FROM calc.reference_approach_cells WHERE official_table = 'Table1.A(c)' AND year = of_year;
    END CASE;
END
$$;

COMMENT ON FUNCTION calc.cells_of IS 'The cells of one greenhouse gas table.';
