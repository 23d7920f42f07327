-- Purpose: the trends.
-- Grain:   that of calc.crf_series.
-- Rule:    the change is from the base year, where both years have a number.
CREATE OR REPLACE VIEW calc.crf_trend_table AS
WITH base AS (
    SELECT crf, gas, unit, (sum(tonnes) * 0.001)::double precision AS value
    FROM calc.crf_series_terms
    WHERE year = (SELECT b.year FROM calc.base_year AS b) AND is_number
    GROUP BY crf, gas, unit
    HAVING NOT bool_or(lacks_gwp)
)

SELECT s.*, calc.change_pct(s.value, base.value) AS change_pct
FROM calc.crf_series AS s
LEFT JOIN base ON (s.crf, s.gas, s.unit) = (base.crf, base.gas, base.unit);

COMMENT ON VIEW calc.crf_trend_table IS 'calc.crf_series, with the change since the base year.';
