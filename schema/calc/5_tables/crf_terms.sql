-- Purpose: what the cells of calc.crf_table, and the series made of them, add up.
-- Grain:   none: several rows may have one year, category or parent, and gas.
-- Rule:    the number of each category that it holds (calc.crf_holders), and its keys. Memo items have
--          no parent in the tree, so they never reach TOTAL.
CREATE OR REPLACE VIEW calc.crf_terms AS
SELECT own.year, h.holder AS crf, own.pollutant, sum(own.tonnes) AS tonnes, NULL::integer AS key_set
FROM (
    SELECT year, category, pollutant, sum(tonnes) AS tonnes
    FROM calc.greenhouse_totals
    GROUP BY year, category, pollutant
) AS own
INNER JOIN calc.crf_holders AS h ON (own.category, own.pollutant = 'CO2') = (h.category, h.co2)
WHERE h.holder NOT LIKE '% with indirect'
GROUP BY own.year, h.holder, own.pollutant
UNION ALL
SELECT year, crf, pollutant, NULL, key_set FROM calc.crf_cell_keys;

COMMENT ON VIEW calc.crf_terms IS 'The numbers and the keys of every CRF category and parent, not yet joined.';
