-- Purpose: how well the fallback would have done without each measurement.
-- Grain:   activity and measurement at a plant.
-- Rule:    see calc.backtest.
CREATE OR REPLACE VIEW report.backtest AS
SELECT
    activity, plant, year, pollutant,
    sum(measured::numeric)::double precision AS measured_tonnes,
    sum(estimated::numeric)::double precision AS estimated_tonnes,
    (array_agg(method ORDER BY abs(estimated) DESC NULLS LAST, method ASC))[1] AS method,
    sum(by_default::numeric)::double precision AS default_tonnes
FROM calc.backtest
GROUP BY activity, plant, year, pollutant, measurement_id;

COMMENT ON VIEW report.backtest IS
'What the fallback would have given for each of a plant''s measurements, had it been missing.';
COMMENT ON COLUMN report.backtest.measured_tonnes IS 'The measurement; for a whole site, the activity''s share.';
COMMENT ON COLUMN report.backtest.estimated_tonnes IS 'The estimate without it. NULL if there would be none.';
COMMENT ON COLUMN report.backtest.default_tonnes IS 'What the default factors alone give. NULL if there are none.';
