-- Purpose: the streams behind each measurement.
-- Grain:   measurement and series.
-- Rule:    a blank technology or fuel covers all of the plant's streams in that activity and year,
--          as a stack does. A blank activity is the whole site, and covers the plant's streams in
--          every activity. A row with no plant covers the streams that have none. A measurement
--          that covers no activity data finds the stream that calc.streams made for it.
CREATE OR REPLACE VIEW calc.covered_streams AS
WITH measurements AS (
    SELECT activity AS reaches, * FROM calc.measurements
    UNION ALL
    SELECT at_site.activity AS reaches, m.*
    FROM calc.measurements AS m
    INNER JOIN (SELECT DISTINCT activity, plant FROM calc.series) AS at_site ON m.plant = at_site.plant
    WHERE m.activity IS NULL
)

SELECT
    s.activity, m.measurement_id, m.plant, m.year, m.pollutant, m.tonnes, m.method, m.tier,
    m.source_type, m.reference, m.quality, m.scope, s.series, s.fuel
FROM measurements AS m
INNER JOIN calc.series AS s
    ON
        m.reaches = s.activity AND coalesce(m.plant, '') = coalesce(s.plant, '')
        AND s.years @> m.year
        AND calc.covers(m.technology, s.technology) AND calc.covers(m.fuel, s.fuel)
        AND calc.in_scope(m.scope, s.fuel_group)
WHERE
    calc.preferred_dimension(s) IS NOT NULL
    OR (m.activity, m.technology, m.fuel, nullif(m.scope, 'total'))
    IS NOT DISTINCT FROM (s.activity, s.technology, s.fuel, s.portion);

COMMENT ON VIEW calc.covered_streams IS 'The streams that each measurement covers.';
