-- Purpose: a plant's coordinates cannot be right, so the grid and Annex VI would misplace it.
-- Grain:   plant.
-- Rule:    it is over 100 km from every grid weight of its province (50 km, if another province has
--          one within 20), or it is off the EMEP grid while it counts in Annex I. They are swapped if
--          the other way round would mend that. A country with nothing on the grid is not told that
--          each of its plants is off it.
CREATE OR REPLACE VIEW checks.misplaced_plant AS
WITH plants AS (
    SELECT
        plant, province, longitude, latitude,
        NOT engine.in_grid(longitude, latitude)
        AND coalesce(province NOT IN (SELECT province FROM engine.outside_provinces), TRUE) AS off_grid
    FROM input.plants
    WHERE longitude IS NOT NULL AND latitude IS NOT NULL
),

far AS (
    SELECT
        p.plant, min(base.distance_km(p.longitude, p.latitude, w.longitude, w.latitude)) AS km,
        min(base.distance_km(p.latitude, p.longitude, w.longitude, w.latitude)) <= 100 AS near_if_swapped
    FROM plants AS p
    INNER JOIN input.grid_weights AS w ON p.province = w.province
    WHERE
        NOT EXISTS (
            SELECT FROM input.grid_weights AS near
            WHERE
                near.province = p.province
                AND base.distance_km(p.longitude, p.latitude, near.longitude, near.latitude) <= 50
        )
    GROUP BY p.plant, p.longitude, p.latitude
    HAVING
        min(base.distance_km(p.longitude, p.latitude, w.longitude, w.latitude)) > 100
        OR EXISTS (
            SELECT FROM input.grid_weights AS other
            WHERE
                other.province IS NOT NULL
                AND base.distance_km(p.longitude, p.latitude, other.longitude, other.latitude) <= 20
        )
)

SELECT
    'warning' AS severity,
    NULL::text AS activity, p.plant, NULL::integer AS year, NULL::text AS pollutant,
    format(
        'longitude %s, latitude %s is %s%s',
        p.longitude, p.latitude,
        CASE
            WHEN p.off_grid THEN 'off the EMEP grid, so its emissions get no cell'
            ELSE format('far from province %s: %s km from its nearest grid weight', p.province, round(f.km))
        END,
        CASE WHEN hint.swapped THEN '; the two seem to be swapped' END
    ) AS message,
    NULL::text AS figures
FROM plants AS p
LEFT JOIN far AS f ON p.plant = f.plant
CROSS JOIN
    LATERAL (
        SELECT coalesce(f.near_if_swapped, p.off_grid AND engine.in_grid(p.latitude, p.longitude)) AS swapped
    ) AS hint
WHERE
    f.plant IS NOT NULL OR hint.swapped
    OR p.off_grid AND (
        EXISTS (SELECT FROM engine.usable_weights)
        OR EXISTS (SELECT FROM plants WHERE engine.in_grid(longitude, latitude))
    );

COMMENT ON VIEW checks.misplaced_plant IS
'Warning. A plant is far from its province''s grid weights, is off the grid, or has its coordinates swapped.';
