-- Purpose: emissions by CRF category, rolled up the tree.
-- Grain:   year, category or parent or `TOTAL without LULUCF`, and gas: every one, with or without
--          data. But a single HFC or PFC with no figure has no row where the CRT shades its cell.
-- Rule:    a parent is the sum of the numbers that it holds; where there are none, their keys joined.
--          See calc.crf_terms.
CREATE OR REPLACE VIEW calc.crf_table AS
SELECT year, crf, pollutant, sum(tonnes) AS tonnes, coalesce(bit_or(key_set), calc.key_set('NE')) AS key_set
FROM calc.crf_terms
GROUP BY year, crf, pollutant;

COMMENT ON VIEW calc.crf_table IS 'Every CRF category and parent, by year and gas, in tonnes.';
