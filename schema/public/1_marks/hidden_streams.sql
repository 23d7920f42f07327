-- Purpose: the streams whose figures public output shows as C, year by year.
-- Grain:   activity, plant (empty for none), year, item, and for a greenhouse gas its fuel group.
-- Rule:    see calc.compute_hidden. Only the years that are asked for are worked out.
CREATE OR REPLACE VIEW calc.hidden_streams AS
SELECT
    h.category COLLATE "C" AS activity, h.part COLLATE "C" AS plant, y.year,
    h.item COLLATE "C" AS pollutant, h.fuel_group COLLATE "C" AS fuel_group
FROM calc.years AS y
CROSS JOIN LATERAL calc.hidden(ARRAY[y.year]) AS h
WHERE h.tree = 'streams';

COMMENT ON VIEW calc.hidden_streams IS 'The streams whose figures public output shows as C.';
