-- Purpose: how well the fallback would have done without each measurement.
-- Grain:   activity and measurement at a plant.
-- Rule:    the streams of review.backtest_estimates are added up. The method is that of the largest.
CREATE OR REPLACE VIEW review.backtest AS
SELECT
    a.activity, e.plant COLLATE "C" AS plant, e.year, e.pollutant COLLATE "C" AS pollutant,
    sum(e.measured::numeric)::double precision AS measured_tonnes,
    sum(e.estimated::numeric)::double precision AS estimated_tonnes,
    (array_agg(e.method COLLATE "C" ORDER BY abs(e.estimated) DESC NULLS LAST, e.method ASC))[1] AS method,
    sum(e.by_default::numeric)::double precision AS default_tonnes
FROM input.activities AS a
CROSS JOIN LATERAL review.backtest_estimates(a.activity) AS e
GROUP BY a.activity, e.plant, e.year, e.pollutant, e.measurement_id;
