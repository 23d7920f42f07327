-- Purpose: the trends.
-- Grain:   that of calc.crf_series.
-- Rule:    the change is from the base year, where both years have a number.
CREATE OR REPLACE VIEW calc.crf_trend_table AS
SELECT s.*, calc.change_pct(s.value, base.value) AS change_pct
FROM calc.crf_series AS s
LEFT JOIN (SELECT * FROM calc.crf_series WHERE year = (SELECT b.year FROM calc.base_year AS b)) AS base
    ON (s.crf, s.gas, s.unit) = (base.crf, base.gas, base.unit);

COMMENT ON VIEW calc.crf_trend_table IS 'calc.crf_series, with the change since the base year.';
