-- Purpose: tell whether an activity emits a greenhouse gas, without unpacking its sums.
-- Grain:   activity and year in which it does.
-- Rule:    an emission of zero is an emission.
CREATE OR REPLACE VIEW calc.greenhouse_years AS
SELECT activity, year
FROM calc.sums
WHERE pollutants && array(SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF');

COMMENT ON VIEW calc.greenhouse_years IS 'The years in which each activity emits a greenhouse gas.';
