-- Purpose: the sums that public output shows as C, year by year.
-- Grain:   convention, year, category, part (a fuel group, or empty for all) and item.
-- Rule:    see submissions.compute_hidden. Only the years that are asked for are worked out.
CREATE OR REPLACE VIEW submissions.hidden_figures AS
SELECT
    h.tree COLLATE "C" AS convention, y.year, h.category COLLATE "C" AS category,
    h.part COLLATE "C" AS part, h.item COLLATE "C" AS item
FROM engine.years AS y
CROSS JOIN LATERAL submissions.hidden_items(ARRAY[y.year]) AS h
WHERE h.tree <> 'streams';
