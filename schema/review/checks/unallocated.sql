-- Purpose: emissions cannot be placed in a province.
-- Grain:   activity, once for its plants that have no province and once for its other streams.
--          Imported estimates are one finding together.
-- Rule:    there is no proxy in force, or its weights are all zero. They stay in report.provinces,
--          with province NULL.
CREATE OR REPLACE VIEW checks.unallocated AS
WITH unplaced AS (
    SELECT s.activity, a.stand_in, s.plant, s.year
    FROM engine.series_years AS s
    INNER JOIN input.activities AS a ON s.activity = a.activity
    LEFT JOIN input.plants AS p ON s.plant = p.plant
    WHERE
        coalesce(s.province, p.province) IS NULL
        AND s.series IN (SELECT series FROM engine.runs)
        AND NOT EXISTS (
            SELECT FROM engine.proxies_in_force AS x
            WHERE
                s.plant IS NULL AND (x.activity, x.year) = (s.activity, s.year)
                AND coalesce(x.technology, '') = coalesce(s.technology, '')
        )
)

SELECT
    'warning' AS severity,
    base.sole_value(array_agg(activity)) AS activity, base.sole_value(array_agg(plant)) AS plant, min(year) AS year,
    NULL::text AS pollutant,
    format(
        'emissions%s are unallocated in %s: %s',
        ' of ' || nullif(count(DISTINCT activity), 1) || ' imported rows',
        base.years_text(range_agg(input.period(year, year))),
        CASE count(DISTINCT plant)
            WHEN 0 THEN 'no proxy has a weight above zero'
            WHEN 1 THEN 'the plant has no province'
            ELSE base.list_text(array_agg(plant)) || ' have no province'
        END
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants
FROM unplaced
GROUP BY CASE WHEN NOT stand_in THEN activity END, plant IS NULL;

COMMENT ON VIEW checks.unallocated IS
'Warning. Emissions with no province.';
