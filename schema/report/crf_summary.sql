-- Purpose: Summary2, emissions in CO2 equivalents.
-- Grain:   year, row of tables.summary_rows, and column: a family of gases, or their total.
-- Rule:    see tables.crf_series.
CREATE OR REPLACE VIEW report.crf_summary AS
SELECT y.year, t.crf, t.gas, t.value::double precision AS co2e_kt, t.notation_key
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crf_series, y.year) AS t
WHERE t.unit = 'kt CO2e';

COMMENT ON VIEW report.crf_summary IS
'Summary2: CO2 equivalents by category and family of gases, with TOTAL and `TOTAL without LULUCF`.';
