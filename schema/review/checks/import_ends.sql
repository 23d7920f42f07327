-- Purpose: the inventory goes on after the last year that was imported.
-- Grain:   convention.
-- Rule:    the imported estimates that still counted in their last year are missing from the later
--          totals, except where an activity of the same category has a figure of its own by then.
CREATE OR REPLACE VIEW checks.import_ends AS
WITH imported AS (
    SELECT c.convention, max(upper(r.years)) - 1 AS last_year
    FROM engine.activity_years AS r
    INNER JOIN base.activity_categories AS c ON r.activity = c.activity AND c.stand_in
    GROUP BY c.convention
    HAVING max(upper(r.years)) <= (SELECT max(year) FROM engine.years)
),

recent AS (
    SELECT t.*, i.last_year, a.stand_in
    FROM engine.category_totals AS t
    INNER JOIN imported AS i ON t.convention = i.convention AND t.year >= i.last_year
    INNER JOIN input.activities AS a ON t.activity = a.activity
    WHERE EXISTS (SELECT FROM imported) AND t.in_total
),

lost AS (
    SELECT
        old.convention, old.last_year, y.year, old.pollutant,
        sum(abs(old.tonnes))::double precision AS tonnes
    FROM recent AS old
    INNER JOIN engine.years AS y ON old.last_year < y.year
    WHERE
        old.stand_in
        AND (old.category, old.pollutant, y.year) NOT IN (SELECT category, pollutant, year FROM recent)
    GROUP BY old.convention, old.last_year, y.year, old.pollutant
)

SELECT
    'warning' AS severity,
    NULL::text AS activity, NULL::text AS plant, min(year) AS year, NULL::text AS pollutant,
    format(
        'the imported %s estimates end in %s, so the totals of %s lack them',
        convention, last_year, base.years_text(range_agg(input.period(year, year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(review.affected(pollutant, year, tonnes)) AS affected,
    TRUE AS is_missing
FROM lost
GROUP BY convention, last_year;

COMMENT ON VIEW checks.import_ends IS 'Error or warning. Years of the inventory after the last imported one.';
