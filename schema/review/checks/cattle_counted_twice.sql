-- Purpose: modelled cattle stand beside imported cattle that are divided into other classes.
-- Grain:   modelled activity and gas.
-- Rule:    options A, B and C of the CRT each divide all the cattle, so a class of one may hold the animals of
--          any class of another. An activity replaces only the imported figure of its own class. If that class
--          has none, its animals are still in the imported rows beside it.
CREATE OR REPLACE VIEW checks.cattle_counted_twice AS
WITH classes AS MATERIALIZED (
    SELECT activity, crf, stand_in, left(crf, 3) AS cattle, substr(crf, 4, 1) = '-' AS is_own_row
    FROM base.reported_activities
    WHERE crf ~ '^3[AB]1.'
),

totals AS (
    SELECT c.*, t.year, t.pollutant, t.tonnes::double precision AS tonnes
    FROM review.yearly_totals AS t
    INNER JOIN classes AS c ON t.activity = c.activity
    WHERE t.activity = any(array(SELECT activity FROM classes)) AND t.tonnes <> 0
),

beside AS (
    SELECT
        own.activity, own.crf, own.cattle, own.pollutant, own.year,
        least(own.tonnes, sum(imported.tonnes ORDER BY imported.crf)) AS tonnes,
        min(imported.crf) AS example
    FROM totals AS own
    INNER JOIN totals AS imported
        ON (own.cattle, own.year, own.pollutant) = (imported.cattle, imported.year, imported.pollutant)
    WHERE
        NOT own.stand_in AND imported.stand_in AND (own.is_own_row OR imported.is_own_row)
        AND NOT EXISTS (
            SELECT
            FROM classes AS replaced
            INNER JOIN input.measurements AS m ON replaced.activity = m.activity
            WHERE
                replaced.stand_in AND m.value <> 0 AND (m.year, m.pollutant) = (own.year, own.pollutant)
                AND (
                    replaced.crf IN (own.crf, split_part(own.crf, '-', 1))
                    OR own.crf = split_part(replaced.crf, '-', 1)
                )
        )
    GROUP BY own.activity, own.crf, own.cattle, own.pollutant, own.year, own.tonnes
)

SELECT
    'error' AS severity,
    activity, NULL::text AS plant, min(year) AS year, pollutant,
    format(
        'in %s the cattle modelled under %s count beside imported classes, such as %s, that may hold the same'
        ' animals: give the activity the code of the class that it replaces, or model all cattle under %s',
        base.years_text(range_agg(input.period(year, year))), crf, min(example), cattle
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM beside
GROUP BY activity, crf, cattle, pollutant;

COMMENT ON VIEW checks.cattle_counted_twice IS
'Error. Modelled cattle beside imported cattle of other classes, which may hold the same animals.';
