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
)

SELECT DISTINCT
    'error' AS severity,
    d.activity, NULL::text AS plant, d.year::integer AS year, NULL::text AS pollutant,
    format(
        '%s includes the plants in %s but not in %s, where they may count twice: see includes_plants',
        calc.shown_stream(d.province, d.technology, d.fuel), calc.shown_years(t.years), d.year
    ) AS message,
    NULL::text AS figures
FROM totals AS t
INNER JOIN input.activity_data AS d ON (t.activity, t.stream) = (d.activity, d.stream)
WHERE
    NOT d.includes_plants AND d.value > 0
    AND EXISTS (
        SELECT FROM input.activity_data AS part
        INNER JOIN input.plants AS p ON part.plant = p.plant
        WHERE
            (part.activity, part.year, coalesce(part.fuel, '')) = (d.activity, d.year, coalesce(d.fuel, ''))
            AND calc.covers(d.technology, part.technology) AND calc.covers(d.province, p.province)
            AND part.value > 0
    );

COMMENT ON VIEW checks.total_changes_scope IS
'A series includes the plants in some years and not in others.';
