-- Purpose: the rows of its own category that show a figure of the CRT.
-- Grain:   category and part. The empty part is all fuels.
-- Rule:    that of all fuels, in the category that calc.reported_in gives. Under 1A and in bunkers
--          also that of its fuel group, and of its fuel; precursors have no such rows.
CREATE OR REPLACE FUNCTION calc.crt_places(of_crf text, of_part text, of_item text)
RETURNS TABLE (crf text, part text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE ROWS 2
AS $$
    SELECT place.crf, place.part
    FROM (
        VALUES
        (calc.reported_in(of_crf, of_item, of_part), ''),
        (of_crf, split_part(of_part, '/', 1)),
        (of_crf, CASE WHEN strpos(of_part, '/') > 0 THEN of_part END)
    ) AS place (crf, part)
    WHERE
        place.part = ''
        OR (
            place.part IS NOT NULL AND left(of_crf, 2) IN ('1A', '1D') AND left(of_crf, 3) NOT IN ('1D3', '1D4')
            AND of_item NOT IN ('NOx', 'CO', 'NMVOC', 'SOx')
        )
$$;

COMMENT ON FUNCTION calc.crt_places IS 'The rows by fuel, and of all fuels, that show a figure.';
