-- Purpose: the CRF categories whose figures may hold the same source.
-- Grain:   category and each other one at, under or above it.
-- Rule:    steps_up is 0 for the category and all that is under it, 1 for its parent, and so on.
CREATE OR REPLACE VIEW base.overlapping_categories AS
SELECT DISTINCT pair.crf, pair.other, pair.steps_up
FROM base.category_tree AS t
CROSS JOIN
    LATERAL (
        VALUES (t.category, t.ancestor, t.distance), (t.ancestor, t.category, 0)
    ) AS pair (crf, other, steps_up)
WHERE t.convention = 'CRF';
