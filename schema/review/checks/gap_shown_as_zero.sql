-- Purpose: an activity reports 0, although a stream that runs has no figure.
-- Grain:   activity and pollutant.
-- Rule:    a total is the sum of the numbers under it, so the zero of an idle plant, or a factor of
--          zero, takes the place of the NE that the other streams would show. checks.incomplete gives
--          the size of what is missing.
CREATE OR REPLACE VIEW checks.gap_shown_as_zero AS
WITH zeros AS (
    SELECT activity, pollutant, year
    FROM engine.totals
    WHERE activity = any(array(SELECT DISTINCT activity FROM engine.emitting_years WHERE has_a_zero))
    GROUP BY activity, pollutant, year
    HAVING bool_and(tonnes = 0)
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, min(year) AS year, pollutant,
    format(
        '%s is reported as 0 in %s, but streams that run have no figure',
        pollutant, base.years_text(range_agg(input.period(year, year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years
FROM zeros
INNER JOIN review.missing_figures USING (activity, pollutant, year)
WHERE (SELECT count(z.year) FROM zeros AS z) > 0
GROUP BY activity, pollutant;

COMMENT ON VIEW checks.gap_shown_as_zero IS
'Warning. A figure of 0, though streams that run have none.';
