-- Purpose: the sums that public output shows as C, year by year.
-- Grain:   convention, year, category, part (a fuel group, or empty for all) and item.
-- Rule:    see calc.compute_hidden. Only the years that are asked for are worked out.
CREATE OR REPLACE VIEW calc.hidden_figures AS
SELECT
    h.tree COLLATE "C" AS convention, y.year, h.category COLLATE "C" AS category,
    h.part COLLATE "C" AS part, h.item COLLATE "C" AS item
FROM calc.years AS y
CROSS JOIN LATERAL calc.hidden(ARRAY[y.year]) AS h
WHERE h.tree <> 'streams';

COMMENT ON VIEW calc.hidden_figures IS 'The sums that public output shows as C.';
