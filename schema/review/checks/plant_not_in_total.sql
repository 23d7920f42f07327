-- Purpose: a plant's measurement counts beside its own part of a total.
-- Grain:   activity, plant, and whether the total is of production or of fuel.
-- Rule:    the total includes the plants, and a factor gives its emission. The plant has activity data, but none
--          of the total's kind, so nothing comes off the total. It has measured that pollutant for all its streams.
CREATE OR REPLACE VIEW checks.plant_not_in_total AS
WITH missing AS (
    SELECT t.activity, t.stream, t.technology, t.year::integer AS year, s.plant, t.fuel IS NULL AS is_production
    FROM input.activity_data AS t
    INNER JOIN engine.series AS s ON t.activity = s.activity AND s.years @> t.year::integer AND s.dimension IS NOT NULL
    INNER JOIN input.plants AS p ON s.plant = p.plant AND base.covers(t.province, p.province)
    WHERE t.includes_plants AND t.value > 0
    GROUP BY t.activity, t.stream, t.technology, t.year, s.plant, t.fuel
    HAVING bool_and((s.fuel IS NULL) <> (t.fuel IS NULL))
),

doubled AS (
    SELECT
        t.activity, t.plant, t.is_production, t.year, m.pollutant,
        least(max(m.tonnes), sum(e.tonnes::numeric)::double precision) AS tonnes
    FROM missing AS t
    INNER JOIN engine.measurements AS m
        ON (t.activity, t.plant, t.year) = (m.activity, m.plant, m.year) AND coalesce(t.technology = m.technology, TRUE)
    INNER JOIN engine.emissions AS e
        ON (t.activity, t.stream, t.year, m.pollutant) = (e.activity, e.data_stream, e.year, e.pollutant)
    WHERE
        m.fuel IS NULL AND m.tonnes > 0 AND e.rate IS NOT NULL AND e.tonnes > 0
        AND e.activity = any(array(SELECT DISTINCT activity FROM missing))
        AND (t.activity, t.plant, t.year, t.is_production) NOT IN (
            SELECT activity, plant, year, fuel IS NULL FROM input.activity_data
            WHERE notation_key = 'NO' AND plant IS NOT NULL
        )
    GROUP BY t.activity, t.plant, t.is_production, t.year, m.pollutant
)

SELECT
    'error' AS severity,
    activity, plant, min(year) AS year, NULL::text AS pollutant,
    format(
        'the total of %1$s includes the plants, but this plant gives no %1$s in %2$s, so its measured %3$s '
        || 'counts twice: give its %1$s, or NO',
        CASE WHEN is_production THEN 'production' ELSE 'fuel' END,
        base.years_text(range_agg(input.period(year, year))), base.list_text(array_agg(DISTINCT pollutant))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM doubled
GROUP BY activity, plant, is_production;

COMMENT ON VIEW checks.plant_not_in_total IS
'Error. A measured plant that gives no production, or no fuel, though a total of it includes the plants.';
