-- Purpose: the series of Summary2 and Table10.
-- Grain:   year, row of calc.crf_table, and series (calc.crf_series_terms).
-- Rule:    the sum of the numbers, else their keys joined; NE for a family with no gas in the row. A
--          sum that holds a gas with no value in the GWP set is not given, since it would be too low: it
--          shows `no GWP`.
CREATE OR REPLACE VIEW calc.crf_series AS
WITH terms AS (
    SELECT year, crf, gas, unit, tonnes, key_set, lacks_gwp FROM calc.crf_series_terms
    UNION ALL
    SELECT y.year, r.crf, c.gas, 'kt CO2e', NULL, NULL, FALSE
    FROM calc.years AS y
    CROSS JOIN calc.summary_rows AS r
    CROSS JOIN (SELECT DISTINCT gas FROM calc.summary_columns) AS c
)

SELECT
    year, crf, gas, unit,
    CASE WHEN NOT bool_or(lacks_gwp) THEN (sum(tonnes) * 0.001)::double precision END AS value,
    CASE
        WHEN bool_or(lacks_gwp) THEN 'no GWP'
        WHEN sum(tonnes) IS NULL THEN coalesce(calc.crf_keys(bit_or(key_set)), 'NE')
    END AS notation_key
FROM terms
GROUP BY year, crf, gas, unit;

COMMENT ON VIEW calc.crf_series IS 'Each gas, and CO2 equivalents, by year and CRF category.';
