-- Purpose: the streams behind each measurement.
-- Grain:   measurement and series.
-- Rule:    a blank technology or fuel covers all of the plant's streams in that activity and year,
--          as a stack does. A row with no plant covers the streams that have none. A measurement
--          that covers no activity data finds the series that calc.compute_series made for it.
CREATE OR REPLACE VIEW calc.covered_streams AS
SELECT
    m.activity, m.measurement_id, m.plant, m.year, m.pollutant, m.tonnes, m.method, m.tier,
    m.source_type, m.reference, s.series, s.stream, s.fuel, s.dimensions, s.filled,
    -- One row of the series' amounts: this year's, by dimension.
    s.amounts[calc.place(s.year_list, m.year):calc.place(s.year_list, m.year)] AS amounts,
    count(*) OVER (PARTITION BY m.activity, m.measurement_id) AS streams
FROM calc.measurements AS m
INNER JOIN calc.series AS s
    ON
        m.activity = s.activity AND coalesce(m.plant, '') = coalesce(s.plant, '')
        AND s.years @> m.year
        AND calc.covers(m.technology, s.technology) AND calc.covers(m.fuel, s.fuel)
WHERE
    s.dimensions <> '{}'
    OR (m.technology, m.fuel) IS NOT DISTINCT FROM (s.technology, s.fuel);

COMMENT ON VIEW calc.covered_streams IS 'The streams that each measurement covers.';
