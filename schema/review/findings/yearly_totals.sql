-- Purpose: the tonnes that a finding about a whole activity affects.
-- Grain:   activity, pollutant and year.
-- Rule:    the sum of its fuel groups.
CREATE OR REPLACE VIEW review.yearly_totals AS
SELECT activity, pollutant, year, sum(tonnes) AS tonnes
FROM engine.totals
GROUP BY activity, pollutant, year;
