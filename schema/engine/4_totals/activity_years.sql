-- Purpose: when an activity is expected to emit.
-- Grain:   activity; `years` is where it has activity data or a measurement.
-- Rule:    activity data of zero counts.
CREATE OR REPLACE VIEW engine.activity_years AS
SELECT activity, range_agg(years) AS years
FROM engine.series
GROUP BY activity;
