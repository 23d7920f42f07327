-- Purpose: emissions by CRF category, rolled up the tree.
-- Grain:   year, category or parent or `TOTAL without LULUCF`, and gas: every one, with or without
--          data. But a single HFC or PFC with no figure has no row where the CRT shades its cell.
-- Rule:    a parent is the sum of the numbers that it holds (calc.crf_holders); where there are
--          none, their keys joined. Memo items have no parent in the tree, so they never reach TOTAL.
CREATE OR REPLACE VIEW calc.crf_table AS
WITH cells AS (
    SELECT n.category, n.owes, g.pollutant
    FROM calc.crf_nodes AS n
    INNER JOIN ref.categories AS c ON n.category = c.crf
    INNER JOIN calc.gases AS g
        ON g.family !~ 'FC' OR g.pollutant ~ 'mix' OR strpos(coalesce(c.shaded, ''), g.family) = 0
    WHERE n.reports
),

own AS (
    SELECT year, category, pollutant, sum(tonnes) AS tonnes, NULL::integer AS key_set
    FROM calc.greenhouse_totals
    GROUP BY year, category, pollutant
    UNION ALL
    SELECT
        y.year, c.category, c.pollutant, NULL,
        CASE WHEN c.owes OR k.key_set IS NOT NULL THEN calc.shown_keys(k.key_set, k.undeclared, FALSE) END
    FROM cells AS c
    CROSS JOIN calc.years AS y
    LEFT JOIN calc.cell_keys AS k
        ON
            (y.year, c.category, c.pollutant) = (k.year, k.category, k.pollutant)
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
