-- Purpose: the series, unpacked.
-- Grain:   stream, year and dimension, where there is activity data.
-- Rule:    `preferred` marks one dimension of each stream and year.
CREATE OR REPLACE VIEW calc.stream_years AS
SELECT
    s.activity, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled,
    d.dimension, d.place = 1 AS preferred,
    unnest(s.year_list) AS year,
    unnest(s.amounts[:][d.place:d.place]) AS amount
FROM calc.series AS s
CROSS JOIN LATERAL unnest(s.dimensions) WITH ORDINALITY AS d (dimension, place);

COMMENT ON VIEW calc.stream_years IS 'The quantity of each stream, year and dimension.';
