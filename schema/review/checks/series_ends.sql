-- Purpose: a plant or an activity has dropped out of the totals.
-- Grain:   activity, plant and last year with data. Five or more plants that stop together are one
--          finding, as at the start of a round: report.outstanding lists them.
-- Rule:    see review.missing_returns. What it emitted in that last year is the estimate for the first one
--          that is missing, unless a total that includes the plants still holds it. Years in the
--          middle of a series of activity data are left to checks.series_gap, and a source that only
--          ever had zeros is passed over.
CREATE OR REPLACE VIEW checks.series_ends AS
WITH gaps AS (
    SELECT activity, coalesce(plant, '') AS plant, range_agg(years) AS years
    FROM review.series_gaps
    GROUP BY activity, plant
),

totals AS (
    SELECT activity, range_agg(input.period(year, year)) AS years
    FROM input.activity_data
    WHERE includes_plants AND value IS NOT NULL
    GROUP BY activity
),

ended AS (
    SELECT u.activity, u.plant, u.last_year, u.streams, range_agg(input.period(u.year, u.year)) AS years
    FROM review.missing_returns((SELECT max(year) FROM engine.years)) AS u
    LEFT JOIN gaps AS g ON (u.activity, coalesce(u.plant, '')) = (g.activity, g.plant) AND g.years @> u.year
    WHERE NOT u.filled AND g.activity IS NULL
    GROUP BY u.activity, u.plant, u.last_year, u.streams
),

together AS (
    SELECT
        e.*, t.years @> lower(e.years) AS is_in_total,
        count(e.plant) OVER (PARTITION BY e.activity, e.last_year, lower(e.years)) >= 5 AND e.plant IS NOT NULL AS many
    FROM ended AS e
    LEFT JOIN totals AS t ON e.activity = t.activity AND e.plant IS NOT NULL
    WHERE e.streams && array(SELECT DISTINCT data_stream FROM engine.series WHERE dimension IS NULL OR is_above_zero)
)

SELECT
    'error' AS severity,
    activity, base.sole_value(array_agg(plant)) AS plant, lower(range_agg(years)) AS year, NULL::text AS pollutant,
    format(
        '%s data for %s, and neither data nor a key for %s',
        CASE WHEN many THEN count(*) || ' plants have' ELSE 'there is' END, last_year,
        base.years_text(range_agg(years))
    ) AS message,
    CASE WHEN many THEN string_agg(plant, ' ' ORDER BY plant) END AS figures,
    range_agg(years) AS years, array_remove(array_agg(plant), NULL) AS plants,
    base.all_of(review.affected_emissions(
        activity, streams, base.years_between(last_year, last_year),
        part => (is_in_total IS NOT TRUE)::integer, estimate_for => lower(years)
    )) AS affected,
    CASE
        WHEN many THEN '`tierfall outstanding` lists them'
        WHEN NOT bool_or(streams && array(SELECT data_stream FROM engine.series WHERE dimension IS NOT NULL))
            THEN 'load its figures or a key, or close the plant: with no activity data there is nothing to carry'
        WHEN count(plant) = 0 THEN 'give a key such as NO or NE, or a gap rule'
        ELSE 'if the plant has closed, give plants.closed; if it is late, a carry_forward rule'
    END AS remark
FROM together
GROUP BY activity, last_year, lower(years), many, CASE WHEN NOT many THEN plant END;

COMMENT ON VIEW checks.series_ends IS
'Error. An activity, or a plant within it, with data in one year and neither data nor a key in a later one.';
