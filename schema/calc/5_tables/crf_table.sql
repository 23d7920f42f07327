-- Purpose: emissions by CRF category, rolled up the tree.
-- Grain:   year, category or parent or `TOTAL without LULUCF`, and gas: every one, with or without
--          data.
-- Rule:    a parent is the sum of the numbers that it holds (calc.crf_holders); where there are
--          none, their keys joined. Memo items have no parent in the tree, so they never reach TOTAL.
CREATE OR REPLACE VIEW calc.crf_table AS
WITH own AS (
    SELECT
        y.year, n.category, g.pollutant, t.tonnes,
        CASE
            WHEN n.owes OR (n.reports AND k.key_set IS NOT NULL)
                THEN calc.shown_keys(k.key_set, k.undeclared, FALSE)
        END AS key_set
    FROM calc.years AS y
    CROSS JOIN calc.crf_nodes AS n
    CROSS JOIN calc.gases AS g
    LEFT JOIN (
        SELECT category, pollutant, year, sum(tonnes) AS tonnes
        FROM calc.greenhouse_totals
        GROUP BY category, pollutant, year
    ) AS t ON (y.year, n.category, g.pollutant) = (t.year, t.category, t.pollutant)
    LEFT JOIN calc.cell_keys AS k
        ON
            (y.year, n.category, g.pollutant) = (k.year, k.category, k.pollutant)
            AND k.convention = 'CRF'
)

SELECT
    own.year, h.holder AS crf, own.pollutant, sum(own.tonnes) AS tonnes,
    coalesce(bit_or(own.key_set), calc.key_set('NE')) AS key_set
FROM own
INNER JOIN calc.crf_holders AS h ON (own.category, own.pollutant = 'CO2') = (h.category, h.co2)
WHERE h.holder NOT LIKE '% with indirect'
GROUP BY own.year, h.holder, own.pollutant;

COMMENT ON VIEW calc.crf_table IS 'Every CRF category and parent, by year and gas, in tonnes.';
