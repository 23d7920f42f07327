-- Purpose: the activity data jumps from one year of a series to the next.
-- Grain:   stream and year.
-- Rule:    it more than triples or falls below a third, and the change is at least a tenth of the
--          plant's (or the nation's) total in that activity.
CREATE OR REPLACE VIEW checks.activity_jump AS
WITH steps AS (
    SELECT
        *, lag(amount) OVER earlier AS old_amount, lag(year) OVER earlier AS old_year,
        sum(amount) OVER (PARTITION BY activity, plant, year, dimension, fuel IS NULL) AS total
    FROM calc.stream_years
    WHERE preferred
    WINDOW earlier AS (PARTITION BY stream, dimension ORDER BY year)
)

SELECT
    'warning' AS severity,
    s.activity, s.plant, s.year, NULL::text AS pollutant,
    format(
        'the activity data of %s jumps from %s %s in %s to %s',
        calc.shown_stream(s.province, s.technology, s.fuel), calc.shown(s.old_amount),
        calc.base_unit(s.dimension), s.old_year, calc.shown(s.amount)
    ) AS message,
    NULL::text AS figures
FROM steps AS s
WHERE
    (s.amount > 3 * s.old_amount OR s.old_amount > 3 * s.amount)
    AND abs(s.amount - s.old_amount) >= s.total / 10;

COMMENT ON VIEW checks.activity_jump IS
'Warning. Activity data that triples, or falls to a third.';
