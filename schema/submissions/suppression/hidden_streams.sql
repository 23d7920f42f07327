-- Purpose: the streams whose figures public output shows as C, year by year.
-- Grain:   activity, plant (empty for none), year, item, and for a greenhouse gas its fuel group.
-- Rule:    see submissions.compute_hidden. Only the years that are asked for are worked out.
CREATE OR REPLACE VIEW submissions.hidden_streams AS
SELECT
    h.category COLLATE "C" AS activity, h.part COLLATE "C" AS plant, y.year,
    h.item COLLATE "C" AS pollutant, h.fuel_group COLLATE "C" AS fuel_group
FROM engine.years AS y
CROSS JOIN LATERAL submissions.hidden_items(ARRAY[y.year]) AS h
WHERE h.tree = 'streams';
