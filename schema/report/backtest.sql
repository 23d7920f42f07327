-- Purpose: how well the fallback would have done without each measurement.
-- Grain:   activity and measurement at a plant.
-- Rule:    see review.backtest.
CREATE OR REPLACE VIEW report.backtest AS
SELECT activity, plant, year, pollutant, measured_tonnes, estimated_tonnes, method, default_tonnes
FROM review.backtest;

COMMENT ON VIEW report.backtest IS
'What the fallback would have given for each of a plant''s measurements, had it been missing.';
COMMENT ON COLUMN report.backtest.measured_tonnes IS 'The measurement; for a whole site, the activity''s share.';
COMMENT ON COLUMN report.backtest.estimated_tonnes IS 'The estimate without it. NULL if there would be none.';
COMMENT ON COLUMN report.backtest.default_tonnes IS 'What the default factors alone give. NULL if there are none.';
