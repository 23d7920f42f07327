-- Purpose: calc.totals, for a rule that asks only whether there is a figure.
-- Grain:   activity and year.
-- Rule:    a pollutant that is split by fuel group is listed once for each.
CREATE OR REPLACE VIEW calc.emitted_pollutants AS
SELECT activity, year, pollutants FROM calc.sums;

COMMENT ON VIEW calc.emitted_pollutants IS 'The pollutants that each activity has a figure for in each year.';
