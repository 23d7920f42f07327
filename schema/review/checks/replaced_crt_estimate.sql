-- Purpose: a CRF category's own figure is far from the imported estimates that it replaces.
-- Grain:   category and gas. The category is the higher of the modelled and the imported one.
-- Rule:    an estimate is replaced as soon as one activity has a figure. If the new sum is under half
--          of the old, or over twice, the category may be only partly modelled.
CREATE OR REPLACE VIEW checks.replaced_crt_estimate AS
WITH met AS (
    SELECT imported.activity AS imported, own.activity AS own, least(imported.crf, own.crf) AS crf
    FROM input.activities AS imported
    INNER JOIN base.overlapping_categories AS o ON imported.crf = o.crf
    INNER JOIN base.reported_activities AS own ON o.other = own.crf AND NOT own.stand_in
    WHERE imported.stand_in
),

totals AS (
    SELECT activity, year, pollutant, tonnes::double precision AS tonnes
    FROM review.yearly_totals
    WHERE activity = any(array(SELECT own FROM met UNION SELECT imported FROM met))
),

replaced AS (
    SELECT m.activity, m.year, m.pollutant, sum(m.tonnes) AS tonnes
    FROM engine.measurements AS m
    WHERE
        m.activity = any(array(SELECT imported FROM met))
        AND (m.activity, m.year, m.pollutant) NOT IN (SELECT activity, year, pollutant FROM totals)
    GROUP BY m.activity, m.year, m.pollutant
),

sides AS (
    SELECT DISTINCT
        min(met.crf) OVER (PARTITION BY r.activity, r.year, r.pollutant) AS crf, r.year, r.pollutant,
        side.activity, side.is_own, side.tonnes
    FROM replaced AS r
    INNER JOIN met ON r.activity = met.imported
    INNER JOIN totals AS t ON (met.own, r.year, r.pollutant) = (t.activity, t.year, t.pollutant)
    CROSS JOIN
        LATERAL (VALUES (r.activity, FALSE, r.tonnes), (t.activity, TRUE, t.tonnes)) AS side (activity, is_own, tonnes)
),

compared AS (
    SELECT
        crf, year, pollutant, min(activity) FILTER (WHERE is_own) AS activity,
        sum(tonnes ORDER BY activity) FILTER (WHERE is_own) AS own,
        sum(tonnes ORDER BY activity) FILTER (WHERE NOT is_own) AS imported
    FROM sides
    GROUP BY crf, year, pollutant
)

SELECT
    'warning' AS severity,
    min(activity) AS activity, NULL::text AS plant, min(year) AS year, pollutant,
    format(
        'in %s the %s t modelled under %s replace an imported %s t: is all of the category modelled?',
        base.years_text(range_agg(input.period(year, year))), base.figure_text(sum(own ORDER BY year)), crf,
        base.figure_text(sum(imported ORDER BY year))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(review.affected(pollutant, year, abs(own - imported))) AS affected
FROM compared
WHERE abs(own) NOT BETWEEN abs(imported) / 2 AND abs(imported) * 2 OR own * imported < 0
GROUP BY crf, pollutant;

COMMENT ON VIEW checks.replaced_crt_estimate IS
'Warning. An estimate imported from the CRT, replaced by a very different figure.';
