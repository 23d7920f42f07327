-- Purpose: air pollutants get no cell, because no grid weight serves them.
-- Grain:   province (or what has none), in the last year of the inventory.
-- Rule:    see engine.grid_sources. An inventory with no weights at all makes no grid, and is not told.
CREATE OR REPLACE VIEW checks.no_grid_weights AS
WITH served AS (
    SELECT province FROM engine.usable_weights WHERE activity IS NULL AND years @> (SELECT max(year) FROM engine.years)
),

-- Where general weights serve every province, no stream need be followed.
unserved AS (
    SELECT province FROM engine.provinces_in_use
    EXCEPT
    SELECT province FROM engine.outside_provinces
    EXCEPT
    SELECT province FROM served
),

unplaced AS (
    SELECT s.activity, s.stream, s.year, s.province, s.share
    FROM tables.in_year(NULL::engine.grid_sources, (SELECT max(year) FROM engine.years)) AS s
    INNER JOIN base.reported_activities AS a ON s.activity = a.activity
    INNER JOIN ref.categories AS c ON a.nfr = c.nfr AND c.gnfr IS NOT NULL
    LEFT JOIN input.plants AS p ON s.plant = p.plant
    WHERE
        s.weights IS NULL AND num_nulls(p.longitude, p.latitude) > 0
        AND (EXISTS (SELECT FROM unserved) OR NOT EXISTS (SELECT FROM served))
),

sums AS (
    SELECT u.province, u.year, u.activity, e.pollutant, sum(e.tonnes * u.share) AS tonnes
    FROM unplaced AS u
    INNER JOIN engine.emissions AS e ON u.stream = e.stream
    INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant AND p.convention = 'NFR'
    WHERE
        e.year = (SELECT max(year) FROM unplaced) AND e.tonnes <> 0
        AND e.activity = any(array(SELECT DISTINCT activity FROM unplaced))
    GROUP BY u.province, u.year, u.activity, e.pollutant
)

SELECT
    'warning' AS severity,
    base.sole_value(array_agg(activity)) AS activity, NULL::text AS plant, year, NULL::text AS pollutant,
    format(
        '%s has emissions in %s and no grid weights, so %s cannot be placed in a cell',
        CASE province WHEN '' THEN 'what has no province' ELSE 'province ' || province END,
        year, base.list_text(array_agg(activity))
    ) AS message,
    NULL::text AS figures,
    array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM sums
WHERE
    EXISTS (
        SELECT FROM input.grid_weights
        WHERE activity IS NULL OR activity IN (SELECT activity FROM base.reported_activities)
    )
GROUP BY province, year;

COMMENT ON VIEW checks.no_grid_weights IS
'Warning. A province has air pollutants, and no grid weights to place them by.';
