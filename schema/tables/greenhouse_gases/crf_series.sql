-- Purpose: the CRT's gases as the CRF tables show them, which has a key in every cell without a number.
-- Grain:   year, category or parent or `TOTAL without LULUCF`, and series: each gas in kt, and for the rows
--          of tables.summary_rows each summary column in CO2 equivalents.
-- Rule:    the number is that of tables.crt_figures. Where there is none, the keys of its gases are joined
--          (tables.crf_cell_keys); NE for a family with no gas in the row.
CREATE OR REPLACE VIEW tables.crf_series AS
WITH series AS (
    SELECT pollutant, pollutant AS gas, 'kt' AS unit, pollutant AS item FROM ref.pollutants
    UNION ALL
    SELECT pollutant, gas, 'kt CO2e', gas || ' CO2e' FROM tables.summary_columns
),

cells AS (
    SELECT f.year, f.category COLLATE "C" AS crf, s.gas, s.unit, f.value, f.text, NULL::integer AS key_set
    FROM tables.crt_figures('{gases}') AS f
    INNER JOIN (SELECT DISTINCT item, gas, unit FROM series) AS s ON f.item = s.item
    WHERE f.part = '' AND f.category NOT LIKE '% with indirect'
    UNION ALL
    SELECT k.year, k.crf, s.gas, s.unit, NULL AS value, NULL AS text, k.key_set
    FROM tables.crf_cell_keys AS k
    INNER JOIN series AS s ON k.pollutant = s.pollutant
    UNION ALL
    SELECT y.year, r.crf, c.gas, 'kt CO2e' AS unit, NULL AS value, NULL AS text, NULL AS key_set
    FROM engine.years AS y
    CROSS JOIN tables.summary_rows AS r
    CROSS JOIN (SELECT DISTINCT gas FROM tables.summary_columns) AS c
)

SELECT
    year, crf, gas, unit, max(value) AS value,
    CASE WHEN max(value) IS NULL THEN coalesce(max(text), base.crf_keys(bit_or(key_set)), 'NE') END AS notation_key
FROM cells
WHERE unit = 'kt' OR crf IN (SELECT crf FROM tables.summary_rows)
GROUP BY year, crf, gas, unit;
