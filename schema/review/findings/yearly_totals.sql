-- Purpose: what a finding about a whole activity puts at stake.
-- Grain:   activity, pollutant and year.
-- Rule:    the sum of its fuel groups.
CREATE OR REPLACE VIEW review.yearly_totals AS
SELECT activity, pollutant, year, sum(tonnes) AS tonnes
FROM engine.totals
GROUP BY activity, pollutant, year;
