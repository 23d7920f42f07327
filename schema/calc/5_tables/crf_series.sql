-- Purpose: the series of Summary2 and Table10.
-- Grain:   year, row of calc.crf_table, and series: each gas in kt, and for the rows of
--          calc.summary_rows each summary column in CO2 equivalents.
-- Rule:    the sum of the numbers, else their keys joined; NE for a family with no gas in use. A sum
--          that holds a gas with no value in the GWP set is not given, since it would be too low: it
--          shows `no GWP`.
CREATE OR REPLACE VIEW calc.crf_series AS
WITH series AS (
    SELECT pollutant, pollutant AS gas, 'kt' AS unit, 1 AS weight
    FROM ref.pollutants
    UNION ALL
    SELECT c.pollutant, c.gas, 'kt CO2e', g.gwp::numeric
    FROM calc.summary_columns AS c
    LEFT JOIN calc.gwp AS g ON c.pollutant = g.pollutant
),

sums AS (
    SELECT
        t.year, t.crf, s.gas, s.unit, sum(t.tonnes * s.weight) * 0.001 AS value,
        bit_or(t.key_set) AS key_set, bool_or(t.tonnes IS NOT NULL AND s.weight IS NULL) AS lacks_gwp
    FROM calc.crf_table AS t
    INNER JOIN series AS s ON t.pollutant = s.pollutant
    WHERE s.unit = 'kt' OR t.crf IN (SELECT crf FROM calc.summary_rows)
    GROUP BY t.year, t.crf, s.gas, s.unit
)

SELECT
    year, crf, gas, unit,
    CASE WHEN NOT lacks_gwp THEN value::double precision END AS value,
    CASE WHEN lacks_gwp THEN 'no GWP' WHEN value IS NULL THEN calc.crf_keys(key_set) END AS notation_key
FROM sums
UNION ALL
SELECT y.year, r.crf, unused.gas, 'kt CO2e', NULL, 'NE'
FROM calc.years AS y
CROSS JOIN calc.summary_rows AS r
CROSS JOIN (
    SELECT gas FROM calc.summary_columns
    GROUP BY gas
    HAVING NOT bool_or(pollutant IN (SELECT pollutant FROM calc.gases))
) AS unused;

COMMENT ON VIEW calc.crf_series IS 'Each gas, and CO2 equivalents, by year and CRF category.';
