-- Purpose: the official tables, live, as the public sees them.
-- Grain:   that of tables.official_cells.
-- Rule:    a hidden number shows as C, and the totals still count it. A notation key gives nothing away.
CREATE OR REPLACE VIEW submissions.public_cells AS
SELECT
    c.official_table, c.year, c.category, c.part, c.item, CASE WHEN h.year IS NULL THEN c.value END AS value,
    CASE WHEN c.value IS NOT NULL AND h.year IS NOT NULL THEN 'C' ELSE c.text END AS text
FROM tables.official_cells AS c
CROSS JOIN (SELECT array_agg(pollutant) AS pollutants FROM ref.pollutants) AS known
CROSS JOIN LATERAL submissions.cell_key(c.official_table, c.category, c.part, c.item, known.pollutants) AS k
LEFT JOIN (
    SELECT y.year, keys.*
    FROM engine.years AS y
    CROSS JOIN LATERAL submissions.hidden_cells(ARRAY[y.year]) AS keys
    WHERE keys.years @> y.year
) AS h
    ON (c.year, k.tree, k.key_category, k.key_part, k.key_item) = (h.year, h.tree, h.category, h.part, h.item);
