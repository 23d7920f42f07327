-- Purpose: the greenhouse gases of calc.totals, without unpacking the rest.
-- Grain:   activity, gas, fuel group and year.
-- Rule:    they are packed first.
CREATE OR REPLACE VIEW calc.gas_totals AS
SELECT
    activity, unnest(pollutants[:gases]) AS pollutant, unnest(fuel_groups[:gases]) AS fuel_group, year,
    unnest(tonnes[:gases]) AS tonnes
FROM calc.sums;

COMMENT ON VIEW calc.gas_totals IS 'Greenhouse gases by activity, fuel group and year.';
