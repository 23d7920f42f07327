-- Purpose: a measurement that names one activity may be of the whole site, and so hold what is
--          estimated again under the plant's other activities.
-- Grain:   activity, plant and pollutant.
-- Rule:    the other activities take factors, and add at least a tenth to what this one's factors give.
--          The measurement is within a quarter of the two together, and nearer to that than to its
--          own. If its own streams have no factor, it is at least half of the others' estimate.
CREATE OR REPLACE VIEW checks.stack_spans_activities AS
WITH sites AS (
    SELECT plant FROM engine.series WHERE plant IS NOT NULL GROUP BY plant HAVING min(activity) < max(activity)
),

stacks AS (
    SELECT activity, plant, pollutant, year, scope, sum(tonnes) AS tonnes, sum(expected) AS expected
    FROM engine.measured
    WHERE
        plant IN (SELECT plant FROM sites)
        AND measurement_id IN (
            SELECT id FROM input.measurements WHERE activity IS NOT NULL AND technology IS NULL AND fuel IS NULL
        )
    GROUP BY activity, plant, pollutant, year, scope
),

compared AS (
    SELECT
        s.activity, s.plant, s.pollutant, s.year, s.tonnes, s.expected, sum(e.tonnes) AS others,
        min(e.activity) AS other_activity
    FROM stacks AS s
    INNER JOIN engine.emissions AS e
        ON (s.plant, s.pollutant, s.year) = (e.plant, e.pollutant, e.year) AND s.activity <> e.activity
    WHERE
        e.plant = any(array(SELECT DISTINCT plant FROM stacks))
        AND e.pollutant = any(array(SELECT DISTINCT pollutant FROM stacks))
        AND e.method LIKE '%factor' AND engine.in_scope(s.scope, e.fuel_group)
    GROUP BY s.activity, s.plant, s.pollutant, s.year, s.tonnes, s.expected
)

SELECT
    'warning' AS severity,
    activity, plant, min(year) AS year, pollutant,
    format(
        'the %s t measured in %s may hold the %s t that are estimated again under %s: '
        || 'if they are of the whole site, leave the activity blank',
        base.figure_text(sum(tonnes ORDER BY year)), base.years_text(range_agg(input.period(year, year))),
        base.figure_text(sum(others ORDER BY year)), base.list_text(array_agg(other_activity))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected(pollutant, year, others)) AS affected
FROM compared
WHERE
    others > 0 AND CASE
        WHEN expected IS NULL THEN tonnes >= others / 2
        ELSE
            others >= expected / 10
            AND abs(tonnes - expected - others) < least((expected + others) / 4, tonnes - expected)
    END
GROUP BY activity, plant, pollutant;

COMMENT ON VIEW checks.stack_spans_activities IS
'Warning. A measurement under one activity that fits the plant''s other activities too, which are estimated again.';
