-- Purpose: the streams that do not lie wholly within the EMEP area, and how much of each does.
--          Read it through engine.inside_shares.
-- Grain:   stream and year. A stream that is not listed counts in full: what is unallocated stays in.
-- Rule:    none of a plant, or of provincial data, in a province outside. Of a stream that is shared
--          by proxy, the weight of the provinces inside.
CREATE OR REPLACE VIEW engine.territory_shares AS
SELECT s.activity, s.stream, s.year, 0::double precision AS share
FROM engine.series_years AS s
LEFT JOIN input.plants AS p ON s.plant = p.plant
INNER JOIN engine.outside_provinces AS o ON coalesce(s.province, p.province) = o.province
UNION ALL
SELECT s.activity, s.stream, x.year, x.inside_share
FROM engine.proxies_in_force AS x
INNER JOIN engine.series AS s
    ON (x.activity, coalesce(x.technology, '')) = (s.activity, coalesce(s.technology, '')) AND s.years @> x.year
WHERE s.plant IS NULL AND s.province IS NULL AND x.reaches_outside;
