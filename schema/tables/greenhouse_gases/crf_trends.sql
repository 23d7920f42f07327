-- Purpose: the trends of Table10.
-- Grain:   that of tables.crf_series.
-- Rule:    the change is in per cent of the base year's figure, where that is a number and not zero.
CREATE OR REPLACE VIEW tables.crf_trends AS
SELECT
    y.year, t.crf, t.gas, t.unit, t.value::double precision AS value, t.notation_key,
    100 * (t.value::double precision / nullif(b.value::double precision, 0) - 1) AS change_pct
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crf_series, y.year) AS t
LEFT JOIN tables.in_year(NULL::tables.crf_series, (SELECT year FROM tables.base_year)) AS b
    ON (t.crf, t.gas, t.unit) = (b.crf, b.gas, b.unit);
