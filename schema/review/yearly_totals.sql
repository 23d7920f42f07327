-- Purpose: what a finding about a whole activity puts at stake.
-- Grain:   activity, pollutant and year.
-- Rule:    the sum of its fuel groups.
CREATE OR REPLACE VIEW calc.yearly_totals AS
SELECT activity, pollutant, year, sum(tonnes) AS tonnes
FROM calc.totals
GROUP BY activity, pollutant, year;

COMMENT ON VIEW calc.yearly_totals IS 'The emissions of each activity, whatever the fuel.';
