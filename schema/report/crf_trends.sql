-- Purpose: Table10, the trends.
-- Grain:   year, category or parent, and series: a gas in kt, or a summary column in CO2 equivalents.
-- Rule:    see calc.crf_series. The change is from the base year, where both years have a number.
CREATE OR REPLACE VIEW report.crf_trends AS
SELECT
    y.year, t.crf, t.gas, t.unit, t.value, t.notation_key,
    calc.change_pct(t.value, base.value) AS change_pct
FROM calc.years AS y
CROSS JOIN LATERAL calc.in_year(NULL::calc.crf_series, y.year) AS t
LEFT JOIN calc.in_year(NULL::calc.crf_series, (SELECT year FROM calc.base_year)) AS base
    ON (t.crf, t.gas, t.unit) = (base.crf, base.gas, base.unit);

COMMENT ON VIEW report.crf_trends IS 'Table10: each gas, and CO2 equivalents, with the change since the base year.';
COMMENT ON COLUMN report.crf_trends.unit IS 'kt of the gas, or kt CO2e.';
COMMENT ON COLUMN report.crf_trends.value IS 'The emission, in that unit.';
COMMENT ON COLUMN report.crf_trends.change_pct IS 'The change since the base year, in per cent.';
