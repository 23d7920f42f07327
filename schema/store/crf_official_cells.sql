-- Purpose: calc.crf_cells, for any query: a filter on the table or the year spares the others.
-- Grain:   that of report.official_cells.
-- Rule:    for every year at once, calc.whole(NULL::calc.crf_cells) is quicker.
CREATE OR REPLACE VIEW calc.crf_official_cells AS
SELECT t.official_table, y.year, c.category, c.part, c.item, c.value, c.text
FROM (VALUES ('Table1.A(a)'), ('Table2(I).A-H'), ('Table10'), ('CRT'), ('Table9')) AS t (official_table)
CROSS JOIN calc.years AS y
CROSS JOIN LATERAL calc.crf_cells_of(t.official_table, y.year) AS c
UNION ALL
SELECT 'Summary3', year, category, part, item, value, text
FROM calc.crf_cells_of('Summary3', NULL);

COMMENT ON VIEW calc.crf_official_cells IS 'The cells of the greenhouse gas tables, year by year.';
