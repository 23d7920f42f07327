-- Purpose: the sums, unpacked.
-- Grain:   activity, pollutant, fuel group and year.
-- Rule:    fuel_group is empty for production, and for a pollutant that is not split.
CREATE OR REPLACE VIEW calc.totals AS
SELECT
    activity, unnest(pollutants) AS pollutant, unnest(fuel_groups) AS fuel_group, year,
    unnest(tonnes) AS tonnes
FROM calc.sums;

COMMENT ON VIEW calc.totals IS 'Emissions by activity, pollutant, fuel group and year.';
