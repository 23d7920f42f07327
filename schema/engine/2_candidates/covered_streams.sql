-- Purpose: the streams behind each measurement.
-- Grain:   measurement and series.
-- Rule:    a blank technology or fuel covers all of the plant's streams in that activity and year,
--          as a stack does. A blank activity is the whole site, and covers the plant's streams in
--          every activity. A row with no plant covers the streams that have none. A measurement
--          that covers no activity data finds the stream that engine.streams made for it.
CREATE OR REPLACE VIEW engine.covered_streams AS
WITH measurements AS (
    SELECT activity AS reaches, * FROM engine.measurements
    UNION ALL
    SELECT at_site.activity AS reaches, m.*
    FROM engine.measurements AS m
    INNER JOIN (SELECT DISTINCT activity, plant FROM engine.series) AS at_site ON m.plant = at_site.plant
    WHERE m.activity IS NULL
)

SELECT
    s.activity, m.measurement_id, m.plant, m.year, m.pollutant, m.tonnes, m.method, m.tier,
    m.source_type, m.reference, m.quality, m.scope, s.series, s.fuel
FROM measurements AS m
INNER JOIN engine.series AS s
    ON
        m.reaches = s.activity AND coalesce(m.plant, '') = coalesce(s.plant, '')
        AND s.years @> m.year
        AND base.covers(m.technology, s.technology) AND base.covers(m.fuel, s.fuel)
        AND engine.in_scope(m.scope, s.fuel_group)
WHERE
    s.dimension IS NOT NULL
    OR (m.activity, m.technology, m.fuel, nullif(m.scope, 'total'))
    IS NOT DISTINCT FROM (s.activity, s.technology, s.fuel, s.portion);
