-- Purpose: Summary2, emissions in CO2 equivalents.
-- Grain:   year, row of calc.summary_rows, and column: a family of gases, or their total.
-- Rule:    the sum of the numbers, else their keys joined. A sum that holds a gas with no value in
--          the GWP set is not given, since it would be too low: it shows `no GWP`.
CREATE OR REPLACE VIEW report.crf_summary AS
WITH sums AS (
    SELECT
        t.year, t.crf, c.gas, sum(t.tonnes * g.gwp) * 0.001 AS co2e_kt, bit_or(t.key_set) AS key_set,
        count(t.tonnes) > count(t.tonnes * g.gwp) AS lacks_gwp
    FROM calc.whole(NULL::calc.crf_table) AS t
    INNER JOIN calc.summary_columns AS c ON t.pollutant = c.pollutant
    LEFT JOIN calc.gwp AS g ON t.pollutant = g.pollutant
    WHERE t.crf IN (SELECT crf FROM calc.summary_rows)
    GROUP BY t.year, t.crf, c.gas
),

grid AS (
    SELECT y.year, categories.crf, columns.gas
    FROM calc.years AS y
    CROSS JOIN calc.summary_rows AS categories
    CROSS JOIN (SELECT DISTINCT gas FROM calc.summary_columns) AS columns
)

SELECT
    year, crf, gas,
    CASE WHEN NOT s.lacks_gwp THEN s.co2e_kt::double precision END AS co2e_kt,
    CASE
        WHEN s.lacks_gwp THEN 'no GWP'
        WHEN s.co2e_kt IS NULL THEN coalesce(calc.crf_keys(s.key_set), 'NE')
    END AS notation_key
FROM grid
LEFT JOIN sums AS s USING (year, crf, gas);

COMMENT ON VIEW report.crf_summary IS
'Summary2: CO2 equivalents by category and family of gases, with TOTAL and `TOTAL without LULUCF`.';
