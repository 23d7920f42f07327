-- Purpose: an emission with no plant may hold the plants' emissions, which then count twice.
-- Grain:   activity and pollutant.
-- Rule:    it does not say includes_plants; it has no activity data of its own, or that does include
--          the plants; and plants of that activity emit the pollutant, but not more than it.
CREATE OR REPLACE VIEW checks.total_beside_plants AS
WITH totals AS (
    SELECT m.*
    FROM engine.measurements AS m
    WHERE
        m.plant IS NULL AND NOT m.includes_plants AND m.tonnes > 0
        AND m.activity IN (SELECT activity FROM engine.series WHERE plant IS NOT NULL)
        AND NOT EXISTS (
            SELECT FROM input.activity_data AS d
            WHERE
                (d.activity, d.year) = (m.activity, m.year) AND d.plant IS NULL AND NOT d.includes_plants
                AND d.value > 0 AND base.covers(m.technology, d.technology) AND base.covers(m.fuel, d.fuel)
        )
),

doubled AS (
    SELECT t.activity, t.pollutant, t.year, t.tonnes, sum(e.tonnes::numeric)::double precision AS plants
    FROM totals AS t
    INNER JOIN engine.emissions AS e
        ON
            (t.activity, t.pollutant, t.year) = (e.activity, e.pollutant, e.year)
            AND base.covers(t.technology, e.technology) AND base.covers(t.fuel, e.fuel)
    WHERE e.plant IS NOT NULL AND e.activity = any(array(SELECT DISTINCT activity FROM totals))
    GROUP BY t.measurement_id, t.activity, t.pollutant, t.year, t.tonnes
    HAVING sum(e.tonnes) > 0 AND sum(e.tonnes) <= t.tonnes * (1 + 1e-9)
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, min(year) AS year, pollutant,
    format(
        '%s t with no plant are added to the plants'' %s t in %s: if they hold them, give includes_plants',
        base.figure_text(sum(tonnes ORDER BY year, tonnes)), base.figure_text(sum(plants ORDER BY year, plants)),
        base.years_text(range_agg(input.period(year, year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected(pollutant, year, plants)) AS affected
FROM doubled
GROUP BY activity, pollutant;

COMMENT ON VIEW checks.total_beside_plants IS
'Warning. An emission total that may hold the plants'' emissions, and does not say `includes_plants`.';
