-- Purpose: what earlier submissions hide. A cover that is shown later gives their secrets away.
-- Grain:   that of calc.hidden_cells; a key may come several times.
-- Rule:    see calc.guarded_submissions.
CREATE OR REPLACE FUNCTION calc.hidden_before(against text[])
RETURNS TABLE (tree text, category text, part text, item text, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH hiding AS (
        SELECT submission FROM calc.guarded_submissions WHERE hides AND submission = ANY(against)
    ),

    cells AS (
        SELECT official_table, category, part, item, hidden AS years
        FROM archive.cell_series
        WHERE submission = ANY(ARRAY(TABLE hiding)) AND hidden IS NOT NULL
        UNION ALL
        SELECT official_table, category, part, item, range_agg(int4range(year, year + 1))
        FROM archive.cells
        WHERE submission = ANY(ARRAY(TABLE hiding)) AND confidential
        GROUP BY official_table, category, part, item
    )

    SELECT k.tree, k.key_category, k.key_part, k.key_item, c.years
    FROM cells AS c
    CROSS JOIN (SELECT array_agg(pollutant) AS pollutants FROM ref.pollutants) AS known
    CROSS JOIN LATERAL calc.cell_key(c.official_table, c.category, c.part, c.item, known.pollutants) AS k;
$$;

COMMENT ON FUNCTION calc.hidden_before IS 'The keys of the cells that earlier submissions show as C.';
