-- Purpose: the rows of its own category that show a figure of the CRT.
-- Grain:   category and part. The empty part is all fuels.
-- Rule:    that of all fuels, in the category that engine.reported_in gives. Under 1A and in bunkers
--          also that of its fuel group, and of its fuel; precursors have no such rows.
CREATE OR REPLACE FUNCTION tables.crt_rows_showing(of_crf text, of_part text, of_item text)
RETURNS TABLE (crf text, part text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 2
AS $$
    SELECT engine.reported_in(of_crf, of_item, of_part), ''
    UNION ALL
    SELECT of_crf, by_fuel.part
    FROM (
        SELECT split_part(of_part, '/', 1)
        UNION ALL
        SELECT of_part WHERE strpos(of_part, '/') > 0
    ) AS by_fuel (part)
    WHERE
        (starts_with(of_crf, '1A') OR left(of_crf, 3) IN ('1D1', '1D2'))
        AND of_item NOT IN ('NOx', 'CO', 'NMVOC', 'SOx')
$$;
