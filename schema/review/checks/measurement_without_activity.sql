-- Purpose: a measurement has no activity data behind it.
-- Grain:   activity and plant; a year that loses estimates is a finding of its own.
-- Rule:    it still counts. If its technology or fuel was meant to be one that has data, that
--          stream is estimated as well, and counts twice. An outside total is reported only where
--          its activity has data that year, and it neither includes the plants nor is found by
--          checks.total_beside_plants. If a plant's activity data stops while its measurements go on,
--          what was estimated for it the year before is missing.
CREATE OR REPLACE VIEW checks.measurement_without_activity AS
WITH idle AS (
    SELECT measurement_id
    FROM engine.measured
    WHERE measurement_id IN (SELECT m.measurement_id FROM engine.measured AS m WHERE (m.amount > 0) IS NOT TRUE)
    GROUP BY measurement_id
    HAVING bool_or(amount > 0) IS NOT TRUE
),

bare AS (
    SELECT activity, plant, year, pollutant, sum(tonnes::numeric)::double precision AS tonnes
    FROM engine.measured
    WHERE
        measurement_id IN (SELECT measurement_id FROM idle)
        AND measurement_id NOT IN (SELECT id FROM input.measurements WHERE includes_plants)
        AND activity NOT IN (SELECT activity FROM input.activities WHERE stand_in)
    GROUP BY activity, plant, year, pollutant, measurement_id
    HAVING max(amount) IS NULL OR bool_or(tonnes <> 0)
),

given AS (
    SELECT activity, plant, array_agg(data_stream) AS streams, range_agg(years) AS years
    FROM engine.series
    WHERE dimension IS NOT NULL
    GROUP BY activity, plant
),

yearly AS (
    SELECT b.activity, b.plant, b.year, array_agg(review.affected(b.pollutant, b.year, b.tonnes)) AS counted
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

weighed AS MATERIALIZED (
    SELECT
        y.*,
        array(
            SELECT lost
            FROM
                unnest(review.affected_emissions(
                    y.activity, g.streams, base.years_between(y.year - 1, y.year - 1), estimate_for => y.year
                )) AS lost
            WHERE lost.pollutant NOT IN (SELECT c.pollutant FROM unnest(y.counted) AS c)
        ) AS lost
    FROM yearly AS y
    LEFT JOIN given AS g
        ON (y.activity, y.plant) = (g.activity, g.plant) AND g.years @> y.year - 1 AND NOT g.years @> y.year
),

grouped AS (
    SELECT
        activity, plant, range_agg(input.period(year, year)) AS years, base.all_of(counted) AS counted,
        nullif(base.all_of(lost), '{}') AS lost
    FROM weighed
    GROUP BY activity, plant, CASE WHEN lost <> '{}' THEN year END
)

SELECT
    'warning' AS severity,
    g.activity, g.plant, lower(g.years) AS year, base.sole_value(said.pollutants) AS pollutant,
    format(
        '%s are counted%s, but there is no activity data for what was measured, or it is zero',
        CASE WHEN cardinality(said.pollutants) = 1 THEN said.masses ELSE base.list_text(said.pollutants) END,
        CASE WHEN upper(g.years) > lower(g.years) + 1 THEN ' in ' || base.years_text(g.years) END
    ) AS message,
    CASE WHEN cardinality(said.pollutants) > 1 THEN said.masses END AS figures,
    g.years, coalesce(g.lost, g.counted) AS affected, g.lost IS NOT NULL AS is_missing,
    CASE WHEN g.lost IS NOT NULL THEN 'what was estimated for the plant the year before is missing' END AS remark
FROM grouped AS g
CROSS JOIN
    LATERAL (
        SELECT array_agg(pollutant) AS pollutants, string_agg(mass, ', ' ORDER BY pollutant) AS masses
        FROM (
            SELECT c.pollutant, base.figure_text(sum(c.tonnes::numeric)::double precision) || ' t' AS mass
            FROM unnest(g.counted) AS c
            GROUP BY c.pollutant
        ) AS summed
    ) AS said;

COMMENT ON VIEW checks.measurement_without_activity IS 'Error or warning. A measurement with no activity data.';
