-- Purpose: the streams of the NFR total that may lie outside the EMEP area, for all that is known.
-- Grain:   series; `years` is where no proxy with a weight above zero serves it.
-- Rule:    it has no province. An imported estimate is within the area already, and so is a plant
--          whose coordinates are on the grid.
CREATE OR REPLACE VIEW engine.unallocated_streams AS
WITH proxied AS (
    SELECT activity, technology, range_agg(input.period(from_year, to_year)) AS years
    FROM input.proxies
    WHERE weight > 0
    GROUP BY activity, technology
)

SELECT s.activity, s.series, s.years - coalesce(range_agg(x.years), '{}') AS years
FROM engine.series AS s
INNER JOIN base.activity_categories AS a ON s.activity = a.activity
LEFT JOIN input.plants AS p ON s.plant = p.plant
LEFT JOIN proxied AS x ON s.activity = x.activity AND s.plant IS NULL AND base.covers(x.technology, s.technology)
WHERE
    a.convention = 'NFR' AND a.in_total AND NOT a.stand_in
    AND coalesce(s.province, p.province) IS NULL AND engine.in_grid(p.longitude, p.latitude) IS NOT TRUE
GROUP BY s.activity, s.series, s.years;
