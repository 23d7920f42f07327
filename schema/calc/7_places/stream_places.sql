-- Purpose: where each stream lies.
-- Grain:   stream, year and province. The shares of a stream and year add up to 1.
-- Rule:    a plant is in its province, and provincial data stays where it is. The rest is shared by
--          proxy. What is left, a plant with no province included, has province NULL.
CREATE OR REPLACE VIEW calc.stream_places AS
SELECT
    s.activity, s.stream, s.plant, s.year,
    coalesce(s.province, p.province, x.province) AS province, coalesce(x.share, 1) AS share
FROM calc.series_years AS s
LEFT JOIN input.plants AS p ON s.plant = p.plant
LEFT JOIN calc.proxy_shares AS x
    ON
        (s.activity, coalesce(s.technology, ''), s.year) = (x.activity, coalesce(x.technology, ''), x.year)
        AND s.plant IS NULL AND s.province IS NULL;

COMMENT ON VIEW calc.stream_places IS 'The share of each stream that lies in each province.';
