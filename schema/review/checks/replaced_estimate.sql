-- Purpose: a row's own figure is far from the imported estimate that it replaces.
-- Grain:   imported NFR row and pollutant.
-- Rule:    the estimate is replaced as soon as one activity of the row has a figure. If that is under
--          half of it, or over twice, the row may be only partly modelled.
CREATE OR REPLACE VIEW checks.replaced_estimate AS
WITH own AS (
    SELECT t.category AS nfr, t.year, t.pollutant, sum(t.tonnes)::double precision AS tonnes
    FROM engine.category_totals AS t
    INNER JOIN input.activities AS a ON t.activity = a.activity AND NOT a.stand_in
    WHERE
        t.convention = 'NFR' AND t.activity = any(array(
            SELECT activity FROM input.activities
            WHERE NOT stand_in AND nfr IN (SELECT old.nfr FROM input.activities AS old WHERE old.stand_in)
        ))
    GROUP BY t.category, t.year, t.pollutant
)

SELECT
    'warning' AS severity,
    m.activity, NULL::text AS plant, min(m.year) AS year, m.pollutant,
    format(
        'in %s the row''s own %s t replace an imported %s t: is all of the row modelled?',
        base.years_text(range_agg(input.period(m.year, m.year))),
        base.figure_text(sum(own.tonnes ORDER BY m.year)), base.figure_text(sum(m.tonnes ORDER BY m.year))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(m.year, m.year)) AS years,
    array_agg(review.affected(m.pollutant, m.year, m.tonnes - own.tonnes)) AS affected
FROM engine.measurements AS m
INNER JOIN input.activities AS a ON m.activity = a.activity AND a.stand_in
INNER JOIN own ON (a.nfr, m.year, m.pollutant) = (own.nfr, own.year, own.pollutant)
WHERE abs(own.tonnes) NOT BETWEEN abs(m.tonnes) / 2 AND abs(m.tonnes) * 2
GROUP BY m.activity, m.pollutant;

COMMENT ON VIEW checks.replaced_estimate IS
'Warning. An estimate imported from Annex I that is replaced by a very different figure.';
