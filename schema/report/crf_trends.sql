-- Purpose: Table10, the trends.
-- Grain:   year, category or parent, and series: a gas in kt, or a summary column in CO2 equivalents.
-- Rule:    see tables.crf_trends.
CREATE OR REPLACE VIEW report.crf_trends AS
SELECT year, crf, gas, unit, value, notation_key, change_pct FROM tables.crf_trends;

COMMENT ON VIEW report.crf_trends IS 'Table10: each gas, and CO2 equivalents, with the change since the base year.';
COMMENT ON COLUMN report.crf_trends.unit IS 'kt of the gas, or kt CO2e.';
COMMENT ON COLUMN report.crf_trends.value IS 'The emission, in that unit.';
COMMENT ON COLUMN report.crf_trends.change_pct IS 'The change since the base year, in per cent.';
