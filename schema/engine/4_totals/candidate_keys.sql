-- Purpose: the keys that could serve a cell.
-- Grain:   category, year, pollutant, and the activity or the category at or above it that has a key.
-- Rule:    an activity's own key has no `distance`. The others serve where those do not, nearest
--          first: the category's own, then its parents', and last of all an imported one. An
--          activity that lies wholly outside the EMEP area has no say in NFR.
--          `occurring` counts the activities that occur in the category.
CREATE OR REPLACE VIEW engine.candidate_keys AS
SELECT
    p.convention, t.category, k.year, k.pollutant, k.key_set, t.distance,
    coalesce(k.activity = any(o.inside), FALSE) AS runs, coalesce(cardinality(o.inside), 0) AS occurring
FROM engine.yearly_keys AS k
INNER JOIN ref.pollutants AS p ON k.pollutant = p.pollutant
INNER JOIN (
    SELECT convention, activity, '' AS ancestor, category, CASE WHEN stand_in THEN 99 END AS distance
    FROM base.activity_categories
    UNION ALL
    SELECT convention, '' AS activity, ancestor, category, distance
    FROM base.category_tree
) AS t ON (p.convention, coalesce(k.activity, ''), coalesce(k.category, '')) = (t.convention, t.activity, t.ancestor)
LEFT JOIN (
    SELECT
        convention, category, year,
        array_agg(activity) FILTER (WHERE occurs) AS inside, array_agg(activity) FILTER (WHERE NOT occurs) AS outside
    FROM engine.occurring_activities
    GROUP BY convention, category, year
) AS o ON (p.convention, t.category, k.year) = (o.convention, o.category, o.year)
WHERE (k.activity = any(o.outside)) IS NOT TRUE;
