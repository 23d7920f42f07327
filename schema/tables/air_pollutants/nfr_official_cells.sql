-- Purpose: the annexes of the air pollutant submission, as cells.
-- Grain:   that of tables.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW tables.nfr_official_cells AS
SELECT
    'Annex I' AS official_table, year, nfr AS category, '' COLLATE "C" AS part, pollutant AS item,
    value, notation_key AS text
FROM tables.nfr
UNION ALL
SELECT 'Annex I', y.year, t.nfr, '', t.item, t.value::double precision, t.text
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.nfr_activity_figures, y.year) AS t
WHERE num_nonnulls(t.value, t.text) > 0
UNION ALL
SELECT 'Annex VI', y.year, c.category, c.part, c.item, c.value, c.text
FROM engine.years AS y
CROSS JOIN LATERAL tables.point_source_cells(y.year, y.year) AS c;
