-- Purpose: the annexes of the air pollutant submission, as cells.
-- Grain:   that of report.official_cells.
-- Rule:    nothing is computed here.
CREATE OR REPLACE VIEW calc.nfr_official_cells AS
SELECT
    'Annex I' AS official_table, year, nfr AS category, '' COLLATE "C" AS part, pollutant AS item,
    value, notation_key AS text
FROM report.nfr
UNION ALL
SELECT 'Annex I', year, nfr, '', item, value, text
FROM report.nfr_activity
WHERE num_nonnulls(value, text) > 0
UNION ALL
SELECT 'Annex VI', y.year, c.category, c.part, c.item, c.value, c.text
FROM calc.years AS y
CROSS JOIN LATERAL calc.point_source_cells(y.year) AS c;

COMMENT ON VIEW calc.nfr_official_cells IS 'The cells of Annex I and Annex VI.';
