-- Purpose: an emission reaches no official table.
-- Grain:   activity and pollutant.
-- Rule:    the activity has no category in the pollutant's convention.
CREATE OR REPLACE VIEW checks.unreported AS
SELECT
    'error' AS severity,
    t.activity, NULL::text AS plant, min(t.year) AS year, t.pollutant,
    format(
        '%s is computed but reported nowhere, because the activity has no %s category',
        t.pollutant, p.convention
    ) AS message,
    base.figure_text(sum(t.tonnes)::double precision) AS figures,
    range_agg(input.period(t.year, t.year)) AS years,
    array_agg(review.affected(t.pollutant, t.year, t.tonnes)) AS affected
FROM review.yearly_totals AS t
INNER JOIN ref.pollutants AS p ON t.pollutant = p.pollutant
INNER JOIN input.activities AS a ON t.activity = a.activity
WHERE
    t.activity = any(array(SELECT activity FROM input.activities WHERE crf IS NULL OR nfr IS NULL))
    AND CASE p.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END IS NULL
GROUP BY t.activity, t.pollutant, p.convention;

COMMENT ON VIEW checks.unreported IS
'Error. An emission whose activity has no category for it.';
