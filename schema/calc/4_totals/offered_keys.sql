-- Purpose: the keys that could serve a cell.
-- Grain:   category, year, pollutant, and the activity or the category at or above it that has a key.
-- Rule:    an activity's own key has no `distance`. The others serve where those do not, nearest
--          first: the category's own, then its parents', and last of all an imported one. An
--          activity that lies wholly outside the EMEP area has no say in NFR.
CREATE OR REPLACE VIEW calc.offered_keys AS
SELECT
    p.convention, t.category, k.year, k.pollutant, k.key_set, t.distance, o.activity IS NOT NULL AS runs
FROM calc.yearly_keys AS k
INNER JOIN ref.pollutants AS p ON k.pollutant = p.pollutant
INNER JOIN (
    SELECT convention, activity, '' AS ancestor, category, CASE WHEN stand_in THEN 99 END AS distance
    FROM calc.activity_categories
    UNION ALL
    SELECT convention, '' AS activity, ancestor, category, distance
    FROM calc.category_tree
) AS t ON (p.convention, coalesce(k.activity, ''), coalesce(k.category, '')) = (t.convention, t.activity, t.ancestor)
LEFT JOIN calc.occurring AS o ON (p.convention, k.activity, k.year) = (o.convention, o.activity, o.year)
WHERE o.occurs IS NOT FALSE;

COMMENT ON VIEW calc.offered_keys IS 'The keys of activities and categories, beside the cells that they can serve.';
