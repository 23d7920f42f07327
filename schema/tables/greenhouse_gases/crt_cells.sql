-- Purpose: what the sheets of the CRT are laid out from.
-- Grain:   year, category or total, part and item. A cell that would only say NE has no row.
-- Rule:    tables.crt_figures, the descriptions of activity data, and the year that trends start from.
CREATE OR REPLACE VIEW tables.crt_cells AS
SELECT
    year, category COLLATE "C" AS category, part COLLATE "C" AS part, item COLLATE "C" AS item,
    value::double precision AS value, text
FROM tables.crt_figures()
WHERE num_nonnulls(value, text) > 0
UNION ALL
SELECT year, crf, '', item, NULL, text FROM tables.crt_descriptions
UNION ALL
SELECT y.year, 'TOTAL', '', 'base year', NULL, b.year::text
FROM engine.years AS y
CROSS JOIN tables.base_year AS b;
