-- Purpose: what the series of calc.crf_series add up.
-- Grain:   that of calc.crf_terms, and series: each gas in kt, and for the rows of calc.summary_rows each
--          summary column in CO2 equivalents.
-- Rule:    `lacks_gwp` marks a number of a gas that has no value in the GWP set.
CREATE OR REPLACE VIEW calc.crf_series_terms AS
WITH series AS (
    SELECT pollutant, pollutant AS gas, 'kt' AS unit, 1 AS weight
    FROM ref.pollutants
    UNION ALL
    SELECT c.pollutant, c.gas, 'kt CO2e', g.gwp::numeric
    FROM calc.summary_columns AS c
    LEFT JOIN calc.gwp AS g ON c.pollutant = g.pollutant
)

SELECT
    t.year, t.crf, s.gas, s.unit, t.tonnes * s.weight AS tonnes, t.key_set,
    t.tonnes IS NOT NULL AND s.weight IS NULL AS lacks_gwp, t.tonnes IS NOT NULL AS is_number
FROM calc.crf_terms AS t
INNER JOIN series AS s ON t.pollutant = s.pollutant
WHERE s.unit = 'kt' OR t.crf IN (SELECT crf FROM calc.summary_rows);

COMMENT ON VIEW calc.crf_series_terms IS 'The numbers and keys of each gas, in each series that holds it.';
