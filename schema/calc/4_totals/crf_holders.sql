-- Purpose: every sum that holds a figure of a CRF category.
-- Grain:   category (as calc.reported_in gives it), whether the figure is CO2, and holder.
-- Rule:    the codes at and above it, as far as calc.adds_to allows, and the national totals: with
--          and without land use (sector 4), and each of those with indirect CO2.
-- Source:  CRT, Summary2.
CREATE OR REPLACE VIEW calc.crf_holders AS
SELECT DISTINCT t.category, gas.co2, unnest(held.holders) COLLATE "C" AS holder
FROM calc.category_tree AS t
CROSS JOIN (VALUES (TRUE, 'CO2'), (FALSE, 'any other')) AS gas (co2, pollutant)
CROSS JOIN
    LATERAL (
        SELECT CASE
            WHEN t.ancestor = 'TOTAL' AND starts_with(t.category, '4') THEN ARRAY['TOTAL', 'TOTAL with indirect']
            WHEN t.ancestor = 'TOTAL'
                THEN ARRAY['TOTAL', 'TOTAL with indirect', 'TOTAL without LULUCF', 'TOTAL without LULUCF with indirect']
            WHEN t.ancestor = 'IND' AND gas.co2
                THEN ARRAY['IND', 'TOTAL with indirect', 'TOTAL without LULUCF with indirect']
            ELSE ARRAY[t.ancestor]
        END AS holders
    ) AS held
WHERE t.convention = 'CRF' AND calc.adds_to(t.category, t.ancestor, gas.pollutant);

COMMENT ON VIEW calc.crf_holders IS 'The categories and totals that sum each CRF category.';
