-- Purpose: the activity columns of Annex I in one year, with the totals.
-- Grain:   NFR row and column.
-- Rule:    the national total adds up fuel, and not production. The compliance totals are about
--          emissions, and have no activity data.
CREATE OR REPLACE FUNCTION calc.nfr_activity_in(of_year integer)
RETURNS TABLE (nfr text, item text, value numeric, text text)
LANGUAGE plpgsql STABLE ROWS 1000
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH cells AS (
        SELECT * FROM calc.nfr_activity_cells WHERE year = of_year
    ),

    sums AS (
        SELECT item, sum(value) AS value, bit_or(calc.key_set(text)) AS key_set
        FROM cells
        WHERE kind = 'category' AND item <> 'production_unit'
        GROUP BY item
    )

    SELECT nfr, item, value, text FROM cells
    UNION ALL
    SELECT
        c.category, s.item, CASE WHEN summed.yes THEN s.value END,
        CASE WHEN NOT summed.yes THEN 'NA' WHEN s.value IS NULL THEN calc.nfr_key(s.key_set) END
    FROM sums AS s
    INNER JOIN ref.categories AS c ON c.convention = 'NFR' AND c.kind IN ('total', 'compliance')
    CROSS JOIN LATERAL (SELECT c.kind = 'total' AND s.item <> 'production' AS yes) AS summed;
END
$$;

COMMENT ON FUNCTION calc.nfr_activity_in IS 'Every activity cell of Annex I in one year.';
