-- Purpose: a total may count something twice, because it is not subtracted from it.
-- Grain:   total and year.
-- Rule:    only plants of the very same technology and fuel are subtracted, in the total's unit.
--          This finds a plant that is not known in that unit, a plant whose technology has no total
--          of its own where one of the two names none, and provincial data beside a national total.
CREATE OR REPLACE VIEW checks.not_subtracted AS
WITH totals AS (
    SELECT activity, stream, province, technology, fuel, year::integer AS year, dimension
    FROM input.activity_data
    WHERE includes_plants AND value IS NOT NULL
),

left_in AS (
    SELECT t.*, s.plant, s.data_stream AS part_stream, coalesce('plant ' || s.plant, 'province ' || s.province) AS part
    FROM totals AS t
    INNER JOIN engine.series AS s
        ON
            t.activity = s.activity AND coalesce(t.fuel, '') = coalesce(s.fuel, '')
            AND s.years @> t.year AND s.is_above_zero
    LEFT JOIN input.plants AS p ON s.plant = p.plant
    WHERE
        CASE
            WHEN s.plant IS NULL
                THEN
                    t.province IS NULL AND s.province IS NOT NULL
                    AND coalesce(t.technology = s.technology, TRUE)
            WHEN t.province <> p.province THEN FALSE
            WHEN t.technology IS NOT DISTINCT FROM s.technology
                THEN t.dimension <> all(s.dimensions) OR (t.province IS NOT NULL AND p.province IS NULL)
            ELSE
                (t.technology IS NULL OR s.technology IS NULL)
                AND NOT EXISTS (
                    SELECT FROM totals AS own
                    WHERE
                        (own.activity, own.year) = (t.activity, t.year)
                        AND (own.technology, own.fuel) IS NOT DISTINCT FROM (s.technology, s.fuel)
                )
        END
)

SELECT
    'error' AS severity,
    l.activity, NULL::text AS plant, l.year, NULL::text AS pollutant,
    format(
        'the total of %s may count twice what is not subtracted from it (other technology, '
        || 'unit or level): %s',
        base.stream_text(l.province, l.technology, l.fuel), string_agg(DISTINCT l.part, ', ')
    ) AS message,
    NULL::text AS figures,
    array_agg(DISTINCT l.plant) FILTER (WHERE l.plant IS NOT NULL) AS plants,
    review.affected_emissions(l.activity, array_agg(l.part_stream), base.years_between(l.year, l.year)) AS affected
FROM left_in AS l
GROUP BY l.activity, l.province, l.technology, l.fuel, l.year;

COMMENT ON VIEW checks.not_subtracted IS
'Error. A row with `includes_plants` beside plants or provinces that are not taken out of it.';
