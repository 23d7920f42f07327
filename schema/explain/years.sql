-- Purpose: the streams and years that can be explained.
-- Grain:   series and year.
-- Rule:    a stream is listed whether or not it has an emission, so that a gap can be explained too.
CREATE OR REPLACE VIEW calc.explained_years AS
SELECT
    s.activity, s.series, s.stream, s.plant, s.province, s.technology, s.fuel, s.filled, s.dimensions,
    y.year, s.data_stream, s.fuel_group, s.portion, s.fraction
FROM calc.series AS s
INNER JOIN generate_series(1900, 2100) AS y (year) ON s.years @> y.year;

COMMENT ON VIEW calc.explained_years IS 'Each series, year by year.';
