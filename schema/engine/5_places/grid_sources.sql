-- Purpose: how the emissions of each stream reach the grid.
-- Grain:   stream, year and province within the EMEP area (empty where there is none).
-- Rule:    a plant with coordinates goes to its cell. Anything else is spread by the `weights` of its
--          activity, if that has any for the province, or else by the general ones (empty). With
--          neither a cell nor weights it cannot be placed: so it is for a plant off the grid.
CREATE OR REPLACE VIEW engine.grid_sources AS
WITH sets AS NOT MATERIALIZED (
    SELECT coalesce(w.activity, '') AS activity, serves.province, range_agg(w.years) AS years
    FROM engine.usable_weights AS w
    CROSS JOIN LATERAL (VALUES (w.province), ('')) AS serves (province)
    GROUP BY w.activity, serves.province
)

SELECT
    x.activity, x.stream, x.plant, x.year, coalesce(x.province, '') AS province, x.share,
    CASE WHEN engine.in_grid(p.longitude, p.latitude) THEN engine.cell_centre(p.longitude) END AS longitude,
    CASE WHEN engine.in_grid(p.longitude, p.latitude) THEN engine.cell_centre(p.latitude) END AS latitude,
    CASE WHEN num_nulls(p.longitude, p.latitude) > 0 THEN coalesce(own.activity, general.activity) END AS weights
FROM engine.stream_places AS x
LEFT JOIN input.plants AS p ON x.plant = p.plant
LEFT JOIN sets AS own
    ON (x.activity, coalesce(x.province, '')) = (own.activity, own.province) AND own.years @> x.year
LEFT JOIN sets AS general
    ON ('', coalesce(x.province, '')) = (general.activity, general.province) AND general.years @> x.year
WHERE coalesce(x.province NOT IN (SELECT province FROM engine.outside_provinces), TRUE);
