-- Purpose: a figure that is taken from another year is net of that year's recovery, and not its own.
-- Grain:   activity, plant, pollutant and the year that is taken from.
-- Rule:    an implicit factor is net of what was recovered in its reference year. Scaled by the
--          activity data, that must be within a twentieth of the emission from what the filled year
--          recovers. And a year that is carried forward must say what it recovers, if the year
--          before did: recoveries are not carried.
CREATE OR REPLACE VIEW checks.recovery_not_followed AS
WITH recovered AS (
    SELECT activity, coalesce(plant, '') AS plant, pollutant, year, biogenic, tonnes FROM engine.recoveries
),

emitted AS (
    SELECT
        activity, coalesce(plant, '') AS plant, pollutant, year, sum(tonnes) AS tonnes, sum(amount) AS amount,
        max(reference_year) AS reference_year, bool_or(filled = 'carry_forward') AS is_carried
    FROM engine.emissions
    WHERE
        activity = any(array(SELECT activity FROM recovered))
        AND pollutant = any(array(SELECT pollutant FROM recovered)) AND method <> 'recovery'
    GROUP BY activity, plant, pollutant, year
),

compared AS (
    SELECT
        e.activity, e.plant, e.pollutant, e.year, e.reference_year AS taken_from, TRUE AS is_implicit,
        coalesce(own.tonnes, 0) - coalesce(reference.tonnes, 0) * e.amount / nullif(other.amount, 0) AS difference,
        e.tonnes
    FROM emitted AS e
    INNER JOIN emitted AS other
        ON
            (e.activity, e.plant, e.pollutant) = (other.activity, other.plant, other.pollutant)
            AND e.reference_year = other.year
    LEFT JOIN recovered AS own
        ON
            (e.activity, e.plant, e.pollutant) = (own.activity, own.plant, own.pollutant)
            AND e.year = own.year AND NOT own.biogenic
    LEFT JOIN recovered AS reference
        ON
            (e.activity, e.plant, e.pollutant) = (reference.activity, reference.plant, reference.pollutant)
            AND e.reference_year = reference.year AND NOT reference.biogenic
    WHERE NOT coalesce(e.is_carried, FALSE) OR own.tonnes IS NOT NULL
    UNION ALL
    SELECT e.activity, e.plant, e.pollutant, e.year, r.year AS taken_from, FALSE, r.tonnes, 0
    FROM emitted AS e
    INNER JOIN recovered AS r
        ON (e.activity, e.plant, e.pollutant, e.year - 1) = (r.activity, r.plant, r.pollutant, r.year)
    WHERE
        e.is_carried AND (r.biogenic OR e.reference_year IS NULL)
        AND (e.activity, e.plant, e.pollutant, e.year, r.biogenic) NOT IN (
            SELECT activity, plant, pollutant, year, biogenic FROM recovered
        )
)

SELECT
    'error' AS severity,
    activity, nullif(plant, '') AS plant, min(year) AS year, pollutant,
    format(
        CASE
            WHEN is_implicit
                THEN 'the factor implied in %s is net of that year''s recovery, but another share is recovered in %s'
            ELSE 'there is a recovery in %s, and none in %s, which is carried forward'
        END,
        taken_from, base.years_text(range_agg(input.period(year, year)))
    ) AS message,
    base.figure_text(sum(abs(difference)::numeric)::double precision) AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(review.affected(pollutant, year, abs(difference))) AS affected,
    CASE
        WHEN is_implicit THEN 'an implicit rule of `none` estimates by factor, less each year''s own recovery'
        ELSE 'load that year''s recovery, or a zero'
    END AS remark
FROM compared
WHERE abs(difference) > abs(tonnes) / 20
GROUP BY activity, plant, pollutant, taken_from, is_implicit;

COMMENT ON VIEW checks.recovery_not_followed IS
'Error. An implicit factor or a carried year that does not reflect what was recovered in its own year.';
