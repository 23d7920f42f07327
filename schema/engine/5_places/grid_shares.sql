-- Purpose: how the emissions of a province, or those with no province, are spread over cells.
-- Grain:   year, activity (empty for the general weights), province (empty for what has none) and cell.
-- Rule:    by the weights in force: those of the province, or for what has none all of them.
CREATE OR REPLACE VIEW engine.grid_shares AS
WITH cells AS (
    SELECT
        y.year, coalesce(w.activity, '') AS activity, serves.province,
        engine.cell_centre(w.longitude) AS longitude, engine.cell_centre(w.latitude) AS latitude,
        sum(w.weight::numeric) AS weight
    FROM engine.usable_weights AS w
    INNER JOIN engine.years AS y ON w.years @> y.year
    CROSS JOIN LATERAL (VALUES (w.province), ('')) AS serves (province)
    WHERE serves.province IS NOT NULL
    GROUP BY y.year, w.activity, serves.province, engine.cell_centre(w.longitude), engine.cell_centre(w.latitude)
)

SELECT
    year, activity, province, longitude, latitude,
    weight::double precision / sum(weight) OVER (PARTITION BY year, activity, province)::double precision AS share
FROM cells;
