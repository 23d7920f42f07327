-- Purpose: what earlier submissions hide. A secondary activity that is shown later gives their confidential
--          figures away.
-- Grain:   that of submissions.hidden_cells; a key may come several times.
-- Rule:    see submissions.earlier_submissions.
CREATE OR REPLACE FUNCTION submissions.hidden_earlier(against text[])
RETURNS TABLE (tree text, category text, part text, item text, years int4multirange)
LANGUAGE sql STABLE
AS $$
    WITH hiding AS (
        SELECT submission FROM submissions.earlier_submissions WHERE hides AND submission = ANY(against)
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
    CROSS JOIN LATERAL submissions.cell_key(c.official_table, c.category, c.part, c.item, known.pollutants) AS k;
$$;
