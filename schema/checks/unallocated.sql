-- Purpose: emissions cannot be placed in a province.
-- Grain:   activity, and plant if it is a plant that lacks one.
-- Rule:    there is no proxy in force, or its weights are all zero. They stay in report.provinces,
--          with province NULL.
CREATE OR REPLACE VIEW checks.unallocated AS
WITH unplaced AS (
    SELECT s.activity, s.plant, y.year
    FROM calc.series AS s
    CROSS JOIN LATERAL unnest(s.year_list) AS y (year)
    LEFT JOIN input.plants AS p ON s.plant = p.plant
    WHERE
        coalesce(s.province, p.province) IS NULL
        AND s.series IN (SELECT series FROM calc.runs)
        AND NOT EXISTS (
            SELECT FROM calc.whole(NULL::calc.proxy_shares) AS x
            WHERE
                s.plant IS NULL AND (x.activity, x.year) = (s.activity, y.year)
                AND coalesce(x.technology, '') = coalesce(s.technology, '')
        )
)

SELECT
    'warning' AS severity,
    activity, plant, min(year) AS year, NULL::text AS pollutant,
    format(
        'emissions are unallocated in %s: %s',
        calc.shown_years(range_agg(input.period(year, year))),
        CASE WHEN plant IS NULL THEN 'no proxy has a weight above zero' ELSE 'the plant has no province' END
    ) AS message,
    NULL::text AS figures
FROM unplaced
GROUP BY activity, plant;

COMMENT ON VIEW checks.unallocated IS
'Emissions cannot be placed in a province.';
