-- Purpose: Summary3, as cells.
-- Grain:   that of tables.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW tables.method_cells AS
SELECT
    'Summary3' AS official_table, m.year, m.crf AS category, '' COLLATE "C" AS part, m.gas || cell.item AS item,
    NULL::double precision AS value, cell.text
FROM tables.crf_method_table AS m
CROSS JOIN LATERAL (VALUES (' method', m.methods), (' factor', m.factor_types)) AS cell (item, text);
