-- Purpose: match factors to series on equal keys, though a blank plant matches any.
-- Grain:   series and name: once under its plant, and once under the empty name.
-- Rule:    a join on `blank or equal` would try every plant's factors against every plant.
CREATE OR REPLACE VIEW engine.series_by_plant AS
SELECT activity, series, stream, technology, fuel, years, dimensions, unnest(ARRAY['', plant]) AS plant_or_blank
FROM engine.series;
