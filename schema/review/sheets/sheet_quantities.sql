-- Purpose: the activity data of a methodology sheet.
-- Grain:   activity, year, technology, fuel and dimension.
-- Rule:    plants and provinces are added up. `filled` lists how any parts of a sum were filled in.
CREATE OR REPLACE VIEW review.sheet_quantities AS
SELECT
    activity, year, technology, fuel, dimension, base.base_unit(dimension) AS unit,
    bool_or(preferred) AS preferred, sum(amount::numeric)::double precision AS amount,
    array_remove(array_agg(DISTINCT filled), NULL) AS filled
FROM engine.stream_years
GROUP BY activity, year, technology, fuel, dimension;
