-- Purpose: what a public page about one activity must not show.
-- Grain:   activity, year and item: a pollutant, `consumption`, `production` or `CO2 recovered`.
-- Rule:    an item is hidden if it is in any of the activity's streams. All years are worked out at once.
CREATE OR REPLACE VIEW submissions.hidden_activities AS
SELECT DISTINCT h.category COLLATE "C" AS activity, y.year, h.item COLLATE "C" AS item
FROM submissions.hidden_items(array(SELECT year FROM engine.years)) AS h
CROSS JOIN LATERAL unnest(array(SELECT year FROM engine.years)) AS y (year)
WHERE h.tree = 'streams' AND h.years @> y.year;
