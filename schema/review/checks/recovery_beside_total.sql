-- Purpose: a recovery lowers no total, because the emission is given from outside.
-- Grain:   activity, plant and pollutant.
-- Rule:    an emission with no plant is taken to be net already, as any measurement is; but a model or
--          a statistic may well give it before recovery. So a recovery with no plant comes off nothing,
--          unless other streams are estimated. And what comes off a plant goes back to the remainder
--          of a total that includes it. Stored biogenic CO2 always counts.
CREATE OR REPLACE VIEW checks.recovery_beside_total AS
WITH totals AS (
    SELECT activity, year, pollutant, technology, fuel, includes_plants
    FROM engine.measurements
    WHERE plant IS NULL AND activity = any(array(SELECT DISTINCT activity FROM engine.recoveries))
),

subtracted AS (
    SELECT taken.recovery_id, s.technology, s.fuel
    FROM (SELECT DISTINCT activity FROM totals) AS a
    CROSS JOIN LATERAL engine.recovered(a.activity) AS taken
    INNER JOIN engine.series AS s ON taken.series = s.series
),

idle AS (
    SELECT DISTINCT r.recovery_id, r.activity, r.plant, r.pollutant, r.year, r.tonnes
    FROM engine.recoveries AS r
    INNER JOIN totals AS t USING (activity, year, pollutant)
    LEFT JOIN subtracted AS s ON r.recovery_id = s.recovery_id
    WHERE
        r.tonnes > 0 AND NOT r.biogenic AND CASE
            WHEN r.plant IS NULL THEN s.recovery_id IS NULL
            ELSE
                t.includes_plants AND s.recovery_id IS NOT NULL
                AND base.covers(t.technology, s.technology) AND base.covers(t.fuel, s.fuel)
        END
)

SELECT
    'warning' AS severity,
    activity, plant, min(year) AS year, pollutant,
    format(
        'the %s t recovered in %s lower no total, since the emission with no plant is taken to be net of them: '
        || 'if it is not, give it net',
        base.figure_text(sum(tonnes ORDER BY year)), base.years_text(range_agg(input.period(year, year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM idle
GROUP BY activity, plant, pollutant;

COMMENT ON VIEW checks.recovery_beside_total IS
'Warning. A recovery that lowers no total, because an emission with no plant is taken to be net of it.';
