-- Purpose: every sum that holds a figure of a CRF category.
-- Grain:   category (as engine.reported_in gives it), whether the figure is CO2, and the code that it is
--          `summed_in`.
-- Rule:    the codes at and above it, as far as engine.adds_to allows, and the national totals: with
--          and without land use (sector 4), and each of those with indirect CO2.
-- Source:  CRT, Summary2.
CREATE OR REPLACE VIEW engine.crf_rollup AS
SELECT DISTINCT t.category, gas.co2, unnest(held.sums_above) COLLATE "C" AS summed_in
FROM base.category_tree AS t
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
        END AS sums_above
    ) AS held
WHERE t.convention = 'CRF' AND engine.adds_to(t.category, t.ancestor, gas.pollutant);
