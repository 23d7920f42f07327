-- Purpose: the keys that a cell of tables.crf_series shows if it has no number.
-- Grain:   year, category or parent or `TOTAL without LULUCF`, and gas. A single HFC or PFC has no row
--          where the CRT shades its cell.
-- Rule:    the declared keys (engine.cell_keys) of the categories that it holds, joined. NE is added
--          unless each of those that owes a figure has declared one, and stands where none has.
CREATE OR REPLACE VIEW tables.crf_cell_keys AS
WITH own AS (
    SELECT n.category, n.owes, g.pollutant
    FROM tables.crf_nodes AS n
    INNER JOIN ref.categories AS c ON n.category = c.crf
    INNER JOIN tables.gases AS g
        ON g.family !~ 'FC' OR g.pollutant ~ 'mix' OR strpos(coalesce(c.shaded, ''), g.family) = 0
    WHERE n.reports
),

sums_above AS (
    SELECT * FROM engine.crf_rollup WHERE summed_in NOT LIKE '% with indirect'
),

cells AS (
    SELECT h.summed_in AS crf, o.pollutant, count(*) FILTER (WHERE o.owes) AS owing
    FROM own AS o
    INNER JOIN sums_above AS h ON (o.category, o.pollutant = 'CO2') = (h.category, h.co2)
    GROUP BY h.summed_in, o.pollutant
),

declared AS (
    SELECT
        k.year, h.summed_in AS crf, o.pollutant, count(*) FILTER (WHERE o.owes) AS answering,
        bit_or(engine.shown_keys(k.key_set, k.undeclared, FALSE)) AS key_set
    FROM engine.cell_keys AS k
    INNER JOIN own AS o ON (k.category, k.pollutant) = (o.category, o.pollutant)
    INNER JOIN sums_above AS h ON (k.category, k.pollutant = 'CO2') = (h.category, h.co2)
    WHERE k.convention = 'CRF'
    GROUP BY k.year, h.summed_in, o.pollutant
)

SELECT y.year, c.crf, c.pollutant, engine.shown_keys(d.key_set, d.answering < c.owing, FALSE) AS key_set
FROM cells AS c
CROSS JOIN engine.years AS y
LEFT JOIN declared AS d ON (y.year, c.crf, c.pollutant) = (d.year, d.crf, d.pollutant);
