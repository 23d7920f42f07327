-- Purpose: Table10, the trends.
-- Grain:   year, category or parent, and series: a gas in kt, or a summary column in CO2 equivalents.
-- Rule:    the change is from the base year, where both years have a number.
CREATE OR REPLACE VIEW report.crf_trends AS
SELECT
    year, crf, gas, unit, value, notation_key,
    100 * (value / nullif(base.value_then, 0) - 1) AS change_pct
FROM (
    SELECT
        *,
        max(value) FILTER (WHERE year = (SELECT year FROM calc.base_year))
            OVER (PARTITION BY crf, gas, unit) AS value_then
    FROM (
        SELECT
            year, crf, pollutant AS gas, 'kt' AS unit, (tonnes * 0.001)::double precision AS value,
            CASE WHEN tonnes IS NULL THEN calc.crf_keys(key_set) END AS notation_key
        FROM calc.whole(NULL::calc.crf_table)
        UNION ALL
        SELECT year, crf, gas, 'kt CO2e' AS unit, co2e_kt AS value, notation_key
        FROM report.crf_summary
    ) AS series
) AS base;

COMMENT ON VIEW report.crf_trends IS 'Table10: each gas, and CO2 equivalents, with the change since the base year.';
COMMENT ON COLUMN report.crf_trends.unit IS 'kt of the gas, or kt CO2e.';
COMMENT ON COLUMN report.crf_trends.value IS 'The emission, in that unit.';
COMMENT ON COLUMN report.crf_trends.change_pct IS 'The change since the base year, in per cent.';
