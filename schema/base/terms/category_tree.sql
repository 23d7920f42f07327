-- Purpose: roll figures up the tree, or hand keys and uncertainties down it.
-- Grain:   category and each code at or above it.
-- Rule:    distance is 0 for the category itself, 1 for its parent, and so on.
CREATE OR REPLACE VIEW base.category_tree AS
WITH RECURSIVE above AS (
    SELECT convention, category, category AS ancestor, parent, 0::bigint AS distance
    FROM ref.categories
    UNION ALL
    SELECT above.convention, above.category, c.category AS ancestor, c.parent, above.distance + 1
    FROM above
    INNER JOIN ref.categories AS c ON (above.convention, above.parent) = (c.convention, c.category)
    WHERE above.distance < 20  -- ends a circle of parents
)

SELECT convention, category, ancestor, distance FROM above;
