-- Purpose: the official tables, with the cells that public output hides.
-- Grain:   that of report.official_cells.
-- Rule:    only a number is hidden. A notation key gives nothing away.
CREATE OR REPLACE VIEW calc.marked_cells AS
SELECT c.*, c.value IS NOT NULL AND h.year IS NOT NULL AS confidential
FROM report.official_cells AS c
CROSS JOIN (SELECT array_agg(pollutant) AS pollutants FROM ref.pollutants) AS known
CROSS JOIN LATERAL calc.cell_key(c.official_table, c.category, c.part, c.item, known.pollutants) AS k
LEFT JOIN (
    SELECT y.year, keys.*
    FROM calc.years AS y
    CROSS JOIN LATERAL calc.hidden_cells(ARRAY[y.year]) AS keys
    WHERE keys.years @> y.year
) AS h
    ON (c.year, k.tree, k.key_category, k.key_part, k.key_item) = (h.year, h.tree, h.category, h.part, h.item);

COMMENT ON VIEW calc.marked_cells IS 'Every official cell, marked if public output hides it.';
