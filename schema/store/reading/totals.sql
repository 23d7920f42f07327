-- Purpose: the sums, unpacked.
-- Grain:   activity, pollutant, fuel group and year.
-- Rule:    fuel_group is empty for production, and for a pollutant that is not split.
--          inside_tonnes is the part within the EMEP area; NULL if no stream is there.
CREATE OR REPLACE VIEW calc.totals AS
SELECT
    activity, unnest(pollutants) AS pollutant, unnest(fuel_groups) AS fuel_group, year,
    unnest(tonnes) AS tonnes, unnest(coalesce(inside_tonnes, tonnes)) AS inside_tonnes
FROM calc.sums;

COMMENT ON VIEW calc.totals IS 'Emissions by activity, pollutant, fuel group and year.';
