-- Purpose: the air pollutants of calc.totals within the EMEP area, without unpacking the rest.
-- Grain:   activity, air pollutant, fuel group and year.
-- Rule:    they are packed after the greenhouse gases. inside_tonnes is NULL if no stream is there.
CREATE OR REPLACE VIEW calc.air_totals AS
SELECT
    activity, unnest(pollutants[gases + 1:]) AS pollutant, unnest(fuel_groups[gases + 1:]) AS fuel_group, year,
    unnest((coalesce(inside_tonnes, tonnes))[gases + 1:]) AS inside_tonnes
FROM calc.sums;

COMMENT ON VIEW calc.air_totals IS 'Air pollutants within the EMEP area, by activity, fuel group and year.';
