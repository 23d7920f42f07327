-- Purpose: the series, unpacked.
-- Grain:   stream, year and dimension, where there is activity data.
-- Rule:    `preferred` marks one dimension of each stream and year. The years are joined, so
--          that a filter on the year skips the others' work.
CREATE OR REPLACE VIEW engine.stream_years AS
SELECT
    s.activity, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled,
    s.known_in AS dimension, s.place = 1 AS preferred,
    y.year, s.amounts[engine.year_index(s.year_list, y.year)][s.place] AS amount, s.data_stream, s.portion
FROM (
    SELECT *, unnest(dimensions) AS known_in, generate_subscripts(dimensions, 1) AS place FROM engine.series
) AS s
INNER JOIN engine.years AS y ON s.years @> y.year;
