-- Purpose: the latest return lacks a fuel or a process that the one before it had.
-- Grain:   activity and plant.
-- Rule:    the stream ran in the year before the source's last, and has neither data nor a key in the
--          last. Nothing has taken its place: the source's whole quantity falls by at least half of
--          the stream's. What was estimated for it the year before is counted as affected. Streams that ended
--          longer ago are passed over, since fuels and processes come and go.
CREATE OR REPLACE VIEW checks.stream_left_out AS
WITH spans AS (
    SELECT
        activity, plant, data_stream, province, technology, fuel, max(upper(years)) - 1 AS last_year,
        max(max(upper(years))) OVER (PARTITION BY activity, plant) - 1 AS year
    FROM engine.series
    WHERE dimension IS NOT NULL
    GROUP BY activity, plant, data_stream, province, technology, fuel
),

stopped AS (
    SELECT *
    FROM spans
    WHERE
        last_year = year - 1
        AND (data_stream, year) NOT IN (
            SELECT d.stream, d.year FROM input.activity_data AS d WHERE d.notation_key IS NOT NULL
        )
),

quantities AS (
    SELECT activity, plant, fuel, data_stream, year, dimension, amount
    FROM engine.stream_years
    WHERE preferred AND activity = any(array(SELECT DISTINCT activity FROM stopped))
),

left_out AS (
    SELECT s.activity, s.plant, s.year, s.data_stream, base.stream_text(s.province, s.technology, s.fuel) AS named
    FROM stopped AS s
    INNER JOIN quantities AS q
        ON
            (s.activity, coalesce(s.plant, ''), s.fuel IS NULL) = (q.activity, coalesce(q.plant, ''), q.fuel IS NULL)
            AND q.year IN (s.last_year, s.year)
    GROUP BY s.activity, s.plant, s.year, s.data_stream, s.province, s.technology, s.fuel, q.dimension
    HAVING
        sum(q.amount) FILTER (WHERE q.data_stream = s.data_stream) > 0
        AND sum(CASE q.year WHEN s.year THEN -q.amount ELSE q.amount END)
        >= sum(q.amount) FILTER (WHERE q.data_stream = s.data_stream) / 2
)

SELECT
    'warning' AS severity,
    activity, plant, year, NULL::text AS pollutant,
    format(
        'the data for %s lacks %s, which %s had: give 0 or NO if there was none',
        year, base.list_text(array_agg(named)), year - 1
    ) AS message,
    NULL::text AS figures,
    review.affected_emissions(
        activity, array_agg(data_stream), base.years_between(year - 1, year - 1),
        estimates_only => TRUE, estimate_for => year
    ) AS affected
FROM left_out
GROUP BY activity, plant, year;

COMMENT ON VIEW checks.stream_left_out IS
'Warning. A fuel or process that is missing from the latest year, with nothing in its place.';
