-- Purpose: tell whether an activity emits a greenhouse gas, without unpacking its sums.
-- Grain:   activity and year in which it does.
-- Rule:    an emission of zero is an emission.
CREATE OR REPLACE VIEW calc.greenhouse_years AS
SELECT activity, year FROM calc.sums WHERE gases > 0;

COMMENT ON VIEW calc.greenhouse_years IS 'The years in which each activity emits a greenhouse gas.';
