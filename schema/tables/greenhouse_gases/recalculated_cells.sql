-- Purpose: the figures that Table8 compares, which every CRT gives, frozen or imported.
-- Grain:   category or total, and item.
-- Rule:    each family of gases in the rows of the summary, the fluorinated ones a level deeper,
--          indirect CO2 and N2O, and the two national totals.
-- Source:  CRT, Table8s1 and Table8s2.
CREATE OR REPLACE VIEW tables.recalculated_cells AS
SELECT c.category, g.family || ' CO2e' AS item
FROM ref.categories AS c
CROSS JOIN (SELECT DISTINCT family FROM ref.pollutants WHERE convention = 'CRF') AS g
WHERE
    c.convention = 'CRF'
    AND (
        c.category IN (SELECT crf FROM tables.crt_summary_rows)
        OR (c.category ~ '^2[B-G]\d+$' AND g.family NOT IN ('CO2', 'CH4', 'N2O'))
    )
UNION ALL
VALUES ('TOTAL', 'Total CO2e'), ('TOTAL without LULUCF', 'Total CO2e');
