-- Purpose: a plant has data for a year in which it was not open.
-- Grain:   activity and plant.
-- Rule:    a quantity or a measurement other than zero, before `opened` or after `closed`. It counts
--          all the same.
CREATE OR REPLACE VIEW checks.outside_operation AS
WITH dated AS (
    SELECT plant, base.years_between(opened, closed) AS open
    FROM input.plants
    WHERE opened IS NOT NULL OR closed IS NOT NULL
),

active AS (
    SELECT activity, plant, stream, year::integer AS year FROM input.activity_data WHERE value > 0
    UNION ALL
    SELECT activity, plant, data_stream, year FROM engine.measured WHERE tonnes <> 0
),

outside AS (
    SELECT
        a.activity, a.plant, d.open, array_agg(DISTINCT a.stream) AS streams,
        range_agg(input.period(a.year, a.year)) AS years
    FROM active AS a
    INNER JOIN dated AS d ON a.plant = d.plant
    WHERE NOT d.open @> a.year
    GROUP BY a.activity, a.plant, d.open
)

SELECT
    'warning' AS severity,
    activity, plant, lower(years) AS year, NULL::text AS pollutant,
    format(
        'there is data for %s, and it counts, but the plant is open only %s',
        base.years_text(years), regexp_replace(base.years_text(open), '^\d', 'in \&')
    ) AS message,
    NULL::text AS figures,
    years, review.affected_emissions(activity, streams, years) AS affected
FROM outside;

COMMENT ON VIEW checks.outside_operation IS 'Warning. Data for a year before a plant opened, or after it closed.';
