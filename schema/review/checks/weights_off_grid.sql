-- Purpose: grid weights take nothing, because they lie off the EMEP grid.
-- Grain:   set of weights: an activity's, or the general ones.
-- Rule:    those of a province outside the EMEP area are expected to.
CREATE OR REPLACE VIEW checks.weights_off_grid AS
SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, NULL::integer AS year, NULL::text AS pollutant,
    format(
        '%s of the grid weights lie off the EMEP grid and take nothing, at longitude and latitude %s%s',
        count(*), base.list_text(array_agg(format('(%s, %s)', longitude, latitude))),
        CASE WHEN bool_or(engine.in_grid(latitude, longitude)) THEN '; the two seem to be swapped' END
    ) AS message,
    NULL::text AS figures
FROM input.grid_weights
WHERE
    weight > 0 AND NOT engine.in_grid(longitude, latitude)
    AND coalesce(province NOT IN (SELECT province FROM engine.outside_provinces), TRUE)
GROUP BY activity;

COMMENT ON VIEW checks.weights_off_grid IS
'Warning. Grid weights lie off the EMEP grid, perhaps with their coordinates swapped.';
