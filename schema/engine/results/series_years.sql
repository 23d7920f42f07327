-- Purpose: the series, year by year, for a rule that needs no quantity.
-- Grain:   stream and year.
-- Rule:    a stream is listed whether or not it has an emission, or any activity data.
CREATE OR REPLACE VIEW engine.series_years AS
SELECT
    s.activity, s.series, s.stream, s.plant, s.province, s.technology, s.fuel, y.year, s.filled,
    s.dimensions, s.data_stream, s.fuel_group, s.portion, s.fraction
FROM engine.series AS s
CROSS JOIN LATERAL unnest(s.year_list) AS y (year);
