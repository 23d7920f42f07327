-- Purpose: which CRF categories owe a number or a key of their own.
-- Grain:   CRF category.
-- Rule:    those that an activity names, and the leaves. But a leaf under a category that an
--          activity names is covered by it: it counts only if it declares a key. `imported` marks
--          those that only an imported estimate names.
CREATE OR REPLACE VIEW tables.crf_nodes AS
WITH named AS (
    SELECT crf, bool_and(stand_in) AS imported FROM base.reported_activities GROUP BY crf
),

nodes AS (
    SELECT
        t.category,
        bool_or(n.crf IS NOT NULL AND t.distance = 0) AS named,
        bool_or(n.crf IS NOT NULL) AS covered,
        coalesce(bool_or(n.imported AND t.distance = 0), FALSE) AS imported,
        t.category NOT IN (
            SELECT parent FROM ref.categories WHERE convention = 'CRF' AND parent IS NOT NULL
        ) AS leaf
    FROM base.category_tree AS t
    LEFT JOIN named AS n ON t.ancestor = n.crf
    WHERE t.convention = 'CRF'
    GROUP BY t.category
)

SELECT category, named OR leaf AS reports, named OR (leaf AND NOT covered) AS owes, imported
FROM nodes;
