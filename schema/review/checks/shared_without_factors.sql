-- Purpose: a factor that was implied from one mix of fuels is used for another.
-- Grain:   activity, plant and pollutant.
-- Rule:    with no factors a stack is shared by energy or by mass, so all its fuels imply the same factor. That
--          holds only while the mix stays. It is in doubt in a year in which over a fifth has moved to other fuels.
CREATE OR REPLACE VIEW checks.shared_without_factors AS
WITH shares AS (
    SELECT m.activity, m.measurement_id, s.fuel, sum(m.share) AS share
    FROM engine.measured AS m
    INNER JOIN engine.series AS s ON m.series = s.series
    WHERE m.basis IN ('fuel energy', 'fuel mass') AND m.method = 'measured'
    GROUP BY m.activity, m.measurement_id, s.fuel
),

estimated AS (
    SELECT
        e.activity, e.plant, e.pollutant, e.year, e.input_id, e.fuel, sum(e.tonnes::numeric) AS tonnes,
        sum(e.tonnes) / nullif(sum(sum(e.tonnes)) OVER (PARTITION BY e.activity, e.input_id, e.year), 0)
        - max(m.share) AS gained
    FROM engine.emissions AS e
    INNER JOIN shares AS m ON (e.activity, e.input_id, e.fuel) = (m.activity, m.measurement_id, m.fuel)
    WHERE e.method = 'plant_implicit' AND e.activity = any(array(SELECT DISTINCT activity FROM shares))
    GROUP BY e.activity, e.plant, e.pollutant, e.year, e.input_id, e.fuel
),

in_doubt AS (
    SELECT
        activity, plant, pollutant, year, sum(tonnes)::double precision AS tonnes,
        (array_agg(fuel ORDER BY gained DESC, fuel ASC))[1] AS fuel
    FROM estimated
    GROUP BY activity, plant, pollutant, year, input_id
    HAVING sum(greatest(gained, 0)) > 0.2
)

SELECT
    'warning' AS severity,
    activity, plant, min(year) AS year, pollutant,
    format(
        '%s t in %s come from one factor for all fuels, which was measured with far less %s: '
        || 'load a factor of %s for each fuel, so that the stack can be shared by them',
        base.figure_text(sum(tonnes ORDER BY year, tonnes)), base.years_text(range_agg(input.period(year, year))),
        base.list_text(array_agg(DISTINCT fuel)), pollutant
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM in_doubt
GROUP BY activity, plant, pollutant;

COMMENT ON VIEW checks.shared_without_factors IS
'Warning. A stack that was shared with no factors, whose implied factor is used for another mix of fuels.';
