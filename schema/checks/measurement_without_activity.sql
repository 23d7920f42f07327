-- Purpose: a measurement has no activity data behind it.
-- Grain:   activity, plant and year.
-- Rule:    it still counts. If its technology or fuel was meant to be one that has data, that
--          stream is estimated as well, and counts twice. An outside total is reported only where
--          its activity has data that year, and it neither includes the plants nor is found by
--          checks.total_beside_plants. If a plant's activity data stops while its measurements go on,
--          what was estimated for it the year before is missing.
CREATE OR REPLACE VIEW checks.measurement_without_activity AS
WITH bare AS (
    SELECT activity, plant, year, pollutant, sum(tonnes::numeric)::double precision AS tonnes
    FROM calc.measured
    WHERE
        measurement_id NOT IN (SELECT measurement_id FROM calc.measured WHERE amounts[1][1] > 0)
        AND measurement_id NOT IN (SELECT id FROM input.measurements WHERE includes_plants)
        AND activity NOT IN (SELECT activity FROM input.activities WHERE stand_in)
    GROUP BY activity, plant, year, pollutant, measurement_id
    HAVING max(amounts[1][1]) IS NULL OR bool_or(tonnes <> 0)
),

given AS (
    SELECT activity, plant, array_agg(data_stream) AS streams, range_agg(years) AS years
    FROM calc.series
    WHERE dimensions <> '{}'
    GROUP BY activity, plant
),

grouped AS (
    SELECT
        b.activity, b.plant, b.year, array_agg(b.pollutant) AS pollutants,
        string_agg(calc.shown(b.tonnes) || ' t of ' || b.pollutant, ', ' ORDER BY b.pollutant, b.tonnes) AS listed,
        min(b.tonnes) AS tonnes, array_agg(calc.stake(b.pollutant, b.year, b.tonnes)) AS stakes
    FROM bare AS b
    WHERE
        b.plant IS NOT NULL
        OR (
            EXISTS (SELECT FROM given AS g WHERE g.activity = b.activity AND g.years @> b.year)
            AND NOT EXISTS (
                SELECT FROM checks.total_beside_plants AS t
                WHERE (t.activity, t.pollutant) = (b.activity, b.pollutant) AND t.years @> b.year
            )
        )
    GROUP BY b.activity, b.plant, b.year
),

weighed AS (
    SELECT
        b.*,
        array(
            SELECT lost
            FROM unnest(calc.stream_stakes(
                b.activity, g.streams, calc.years_between(b.year - 1, b.year - 1), estimate_for => b.year
            )) AS lost
            WHERE lost.pollutant <> all(b.pollutants)
        ) AS lost
    FROM grouped AS b
    LEFT JOIN given AS g
        ON (b.activity, b.plant) = (g.activity, g.plant) AND g.years @> b.year - 1 AND NOT g.years @> b.year
)

SELECT
    'warning' AS severity,
    activity, plant, year, calc.only_one(pollutants) AS pollutant,
    format(
        '%s are counted, but there is no activity data for what was measured, or it is zero',
        CASE WHEN cardinality(pollutants) = 1 THEN calc.shown(tonnes) || ' t' ELSE listed END
    ) AS message,
    NULL::text AS figures,
    coalesce(nullif(lost, '{}'), stakes) AS stakes, lost <> '{}' AS is_missing,
    CASE WHEN lost <> '{}' THEN 'what was estimated for the plant the year before is missing' END AS remark
FROM weighed;

COMMENT ON VIEW checks.measurement_without_activity IS 'Error or warning. A measurement with no activity data.';
