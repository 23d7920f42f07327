-- Purpose: the activity data of a methodology sheet.
-- Grain:   activity, year, technology, fuel and dimension.
-- Rule:    plants and provinces are added up. A sum is `filled` if any part of it is.
CREATE OR REPLACE VIEW calc.sheet_quantities AS
SELECT
    activity, year, technology, fuel, dimension, calc.base_unit(dimension) AS unit,
    bool_or(preferred) AS preferred, sum(amount::numeric)::double precision AS amount,
    bool_or(filled IS NOT NULL) AS filled
FROM calc.stream_years
GROUP BY activity, year, technology, fuel, dimension;

COMMENT ON VIEW calc.sheet_quantities IS 'The activity data of each activity, plants added up.';
