-- Purpose: the Common Reporting Tables, figure by figure.
-- Grain:   year, category or total, part and item. A cell that would only say NE has no row.
-- Rule:    see tables.crt_cells.
CREATE OR REPLACE VIEW report.crt_figures AS
SELECT y.year, f.category, f.part, f.item, f.value, f.text
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crt_cells, y.year) AS f;

COMMENT ON VIEW report.crt_figures IS
'The figures of the sectoral, background and summary tables of the CRT. A plain NE has no row.';
COMMENT ON COLUMN report.crt_figures.part IS
'Empty for all fuels; else a fuel group, or a fuel such as liquid/gas-oil.';
COMMENT ON COLUMN report.crt_figures.item IS
'The column: a gas or precursor, consumption, production, `CO2 factor`, `CH4 recovered`, `Total CO2e` and so on.';
COMMENT ON COLUMN report.crt_figures.value IS 'The number, in the unit of the template. Gases are in kt.';
