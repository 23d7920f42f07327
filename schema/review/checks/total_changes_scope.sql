-- Purpose: a series includes the plants in some years and not in others.
-- Grain:   stream and year in which it does not.
-- Rule:    a plant has data for the same fuel in that year, and is added to the series instead of
--          being subtracted. Most often a new year's file lacks the column includes_plants.
CREATE OR REPLACE VIEW checks.total_changes_scope AS
WITH totals AS (
    SELECT activity, stream, range_agg(input.period(year, year)) AS years
    FROM input.activity_data
    WHERE includes_plants
    GROUP BY activity, stream
),

added AS (
    SELECT
        d.activity, d.year::integer AS year, base.stream_text(d.province, d.technology, d.fuel) AS stream, t.years,
        array_agg(DISTINCT part.plant) AS plants, array_agg(DISTINCT part.stream) AS streams
    FROM totals AS t
    INNER JOIN input.activity_data AS d ON (t.activity, t.stream) = (d.activity, d.stream)
    INNER JOIN input.activity_data AS part
        ON (d.activity, d.year, coalesce(d.fuel, '')) = (part.activity, part.year, coalesce(part.fuel, ''))
    INNER JOIN input.plants AS p ON part.plant = p.plant
    WHERE
        NOT d.includes_plants AND d.value > 0 AND part.value > 0
        AND base.covers(d.technology, part.technology) AND base.covers(d.province, p.province)
    GROUP BY d.activity, d.year, d.province, d.technology, d.fuel, t.years
)

SELECT
    'error' AS severity,
    activity, NULL::text AS plant, year, NULL::text AS pollutant,
    format(
        '%s includes the plants in %s but not in %s, where they may count twice: see includes_plants',
        stream, base.years_text(years), year
    ) AS message,
    NULL::text AS figures,
    plants, review.affected_emissions(activity, streams, base.years_between(year, year)) AS affected
FROM added;

COMMENT ON VIEW checks.total_changes_scope IS
'Error. A series that includes the plants in some years and not in others.';
