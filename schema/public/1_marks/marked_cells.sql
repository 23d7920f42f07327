-- Purpose: the official tables, with the cells that public output hides.
-- Grain:   that of report.official_cells.
-- Rule:    only a number is hidden. A notation key gives nothing away.
CREATE OR REPLACE VIEW calc.marked_cells AS
SELECT c.official_table, c.year, c.category, c.part, c.item, c.value, c.text, h.year IS NOT NULL AS confidential
FROM calc.keyed_cells AS c
LEFT JOIN (
    SELECT y.year, keys.*
    FROM calc.years AS y
    CROSS JOIN LATERAL calc.hidden_cells(ARRAY[y.year]) AS keys
    WHERE keys.years @> y.year
) AS h
    ON (c.year, c.tree, c.key_category, c.key_part, c.key_item) = (h.year, h.tree, h.category, h.part, h.item);

COMMENT ON VIEW calc.marked_cells IS 'Every official cell, marked if public output hides it.';
