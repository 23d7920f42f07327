-- Purpose: every sum that holds a figure of a CRF category.
-- Grain:   category (as calc.reported_in gives it), whether the figure is CO2, and holder.
-- Rule:    the codes at and above it, as far as calc.adds_to allows, and the national totals: with
--          and without land use (sector 4), and each of those with indirect CO2.
-- Source:  CRT, Summary2.
CREATE OR REPLACE VIEW calc.crf_holders AS
SELECT DISTINCT t.category, gas.co2, held.holder COLLATE "C" AS holder
FROM calc.category_tree AS t
CROSS JOIN (VALUES (TRUE, 'CO2'), (FALSE, 'any other')) AS gas (co2, pollutant)
CROSS JOIN
    LATERAL (
        SELECT
            t.ancestor = 'TOTAL' AND NOT starts_with(t.category, '4') AS direct_but_land,
            t.ancestor = 'IND' AND gas.co2 AS indirect
    ) AS part
CROSS JOIN
    LATERAL (
        VALUES
        (t.ancestor, TRUE),
        ('TOTAL without LULUCF', part.direct_but_land),
        ('TOTAL with indirect', t.ancestor = 'TOTAL' OR part.indirect),
        ('TOTAL without LULUCF with indirect', part.direct_but_land OR part.indirect)
    ) AS held (holder, holds)
WHERE t.convention = 'CRF' AND held.holds AND calc.adds_to(t.category, t.ancestor, gas.pollutant);

COMMENT ON VIEW calc.crf_holders IS 'The categories and totals that sum each CRF category.';
