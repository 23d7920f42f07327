-- Purpose: an activity reports 0, although a stream that runs has no figure.
-- Grain:   activity and pollutant.
-- Rule:    a total is the sum of the numbers under it, so the zero of an idle plant, or a factor of
--          zero, takes the place of the NE that the other streams would show.
CREATE OR REPLACE VIEW checks.gap_shown_as_zero AS
WITH zeros AS (
    SELECT activity, pollutant, year
    FROM calc.totals
    GROUP BY activity, pollutant, year
    HAVING bool_and(tonnes = 0)
)

SELECT
    'warning' AS severity,
    z.activity, NULL::text AS plant, min(z.year) AS year, z.pollutant,
    format(
        '%s is reported as 0 in %s, but streams that run have no figure',
        z.pollutant, calc.shown_years(range_agg(input.period(z.year, z.year)))
    ) AS message,
    NULL::text AS figures
FROM zeros AS z
INNER JOIN calc.missing_figures AS m
    ON (z.activity, z.pollutant) = (m.activity, m.pollutant) AND m.years @> z.year
INNER JOIN calc.stream_years AS q
    ON
        (m.activity, z.year) = (q.activity, q.year) AND m.stream = q.stream AND q.preferred AND q.amount > 0
WHERE EXISTS (SELECT FROM zeros)
GROUP BY z.activity, z.pollutant;

COMMENT ON VIEW checks.gap_shown_as_zero IS
'Warning. A figure of 0, though streams that run have none.';
