-- Purpose: where each stream lies.
-- Grain:   stream, year and province. The shares of a stream and year add up to 1.
-- Rule:    a plant is in its province, and provincial data stays where it is. The rest is shared by
--          proxy. What is left, a plant with no province included, has province NULL. Stored biogenic
--          CO2 is placed as a stream of its plant would be.
CREATE OR REPLACE VIEW engine.stream_places AS
SELECT
    s.activity, s.stream, s.plant, s.year,
    coalesce(s.province, p.province, x.province) AS province, coalesce(x.share, 1) AS share, x.proxy_id
FROM (
    SELECT activity, stream, plant, province, technology, year FROM engine.series_years
    UNION ALL
    SELECT activity, stream, plant, NULL AS province, NULL AS technology, year FROM engine.stored_biogenic
) AS s
LEFT JOIN input.plants AS p ON s.plant = p.plant
LEFT JOIN engine.proxy_shares AS x
    ON
        (s.activity, coalesce(s.technology, ''), s.year) = (x.activity, coalesce(x.technology, ''), x.year)
        AND s.plant IS NULL AND s.province IS NULL;
