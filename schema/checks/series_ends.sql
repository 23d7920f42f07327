-- Purpose: a plant or an activity has dropped out of the totals.
-- Grain:   activity, plant and last year with data.
-- Rule:    see calc.unanswered. What it emitted in that last year is the estimate for the first one
--          that is missing, unless a total that includes the plants still holds it. Years in the
--          middle of a series of activity data are left to checks.series_gap, and a source that only
--          ever had zeros is passed over.
CREATE OR REPLACE VIEW checks.series_ends AS
WITH gaps AS (
    SELECT activity, coalesce(plant, '') AS plant, range_agg(years) AS years
    FROM calc.series_gaps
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
    FROM calc.unanswered((SELECT max(year) FROM calc.years)) AS u
    LEFT JOIN gaps AS g ON (u.activity, coalesce(u.plant, '')) = (g.activity, g.plant) AND g.years @> u.year
    WHERE NOT u.filled AND g.activity IS NULL
    GROUP BY u.activity, u.plant, u.last_year, u.streams
)

SELECT
    'error' AS severity,
    e.activity, e.plant, lower(e.years) AS year, NULL::text AS pollutant,
    format('there is data for %s, and neither data nor a key for %s', e.last_year, calc.shown_years(e.years))
        AS message,
    NULL::text AS figures,
    e.years,
    calc.stream_stakes(
        e.activity, e.streams, calc.years_between(e.last_year, e.last_year),
        part => (t.years @> lower(e.years) IS NOT TRUE)::integer, estimate_for => lower(e.years)
    ) AS stakes,
    CASE
        WHEN e.plant IS NULL THEN 'give a key such as NO or NE, or a gap rule'
        ELSE 'if the plant has closed, give plants.closed; if it is late, a carry_forward rule'
    END AS remark
FROM ended AS e
LEFT JOIN totals AS t ON e.activity = t.activity AND e.plant IS NOT NULL
WHERE e.streams && array(SELECT DISTINCT stream FROM calc.series WHERE dimensions = '{}' OR 0 < ANY(amounts));

COMMENT ON VIEW checks.series_ends IS
'Error. An activity, or a plant within it, with data in one year and neither data nor a key in a later one.';
