-- Purpose: every sum that holds a figure of a CRF category.
-- Grain:   category (as calc.reported_in gives it), whether the figure is CO2, and holder.
-- Rule:    the codes at and above it, as far as calc.adds_to allows, and the national totals: with
--          and without land use (sector 4), and each of those with indirect CO2; other
--          indirect gases stay in IND.
-- Source:  CRT, Summary2.
CREATE OR REPLACE VIEW calc.crf_holders AS
WITH totals (code, holder) AS (
    VALUES
    ('TOTAL', 'TOTAL'), ('TOTAL', 'TOTAL with indirect'),
    ('TOTAL', 'TOTAL without LULUCF'), ('TOTAL', 'TOTAL without LULUCF with indirect'),
    ('IND', 'IND'), ('IND', 'TOTAL with indirect'), ('IND', 'TOTAL without LULUCF with indirect')
),

held AS (
    SELECT DISTINCT t.category, t.ancestor, coalesce(x.holder, t.ancestor) AS holder
    FROM calc.category_tree AS t
    LEFT JOIN totals AS x ON t.ancestor = x.code
    WHERE t.convention = 'CRF' AND (starts_with(t.category, '4') AND x.holder ~ 'without LULUCF') IS NOT TRUE
)

SELECT category, co2, holder
FROM (SELECT *, unnest(ARRAY[TRUE, FALSE]) AS co2 FROM held) AS either
WHERE CASE WHEN co2 THEN calc.adds_to(category, ancestor, 'CO2') ELSE ancestor <> 'IND' OR holder = 'IND' END;

COMMENT ON VIEW calc.crf_holders IS 'The categories and totals that sum each CRF category.';
