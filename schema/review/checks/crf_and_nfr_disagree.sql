-- Purpose: an activity's two codes do not describe the same source.
-- Grain:   activity.
-- Rule:    it is an error if the activity is inside one national total and a memo item beside the
--          other, and a warning if the sectors differ (fuel combustion and fugitive emissions count as
--          two). The conventions themselves differ on aviation (the NFR total holds all landing and
--          take-off, and no cruise), on international inland waterways, and on forest fires and other
--          natural sources. Those pairs agree, and so does anything with an NFR row for "other".
CREATE OR REPLACE VIEW checks.crf_and_nfr_disagree AS
WITH coded AS (
    SELECT
        a.activity, a.crf, a.nfr, in_crf.kind = 'category' AS in_crf_total, in_nfr.kind = 'category' AS in_nfr_total,
        substring(replace(a.crf, '1D', '1A') FROM '^1[A-Z]|^\d+') AS crf_sector,
        substring(a.nfr FROM '^1[A-Z]|^\d+') AS nfr_sector
    FROM input.activities AS a
    INNER JOIN ref.categories AS in_crf ON a.crf = in_crf.crf
    INNER JOIN ref.categories AS in_nfr ON a.nfr = in_nfr.nfr
    WHERE
        a.nfr NOT IN ('6A', '6B')
        AND NOT EXISTS (
            SELECT
            FROM (
                VALUES
                ('1D1', '1A3ai(i)'), ('1A3a', '1A3aii(ii)'), ('1D1', '1A3di(ii)'), ('4', '11B'), ('4', '11C')
            ) AS agreed (crf, nfr)
            WHERE a.nfr = agreed.nfr AND starts_with(a.crf, agreed.crf)
        )
),

in_doubt AS (
    SELECT activity, array_agg(review.affected(pollutant, year, tonnes)) AS affected
    FROM review.yearly_totals
    WHERE activity = any(array(SELECT activity FROM coded WHERE in_crf_total <> in_nfr_total))
    GROUP BY activity
)

SELECT
    CASE WHEN c.in_crf_total <> c.in_nfr_total THEN 'error' ELSE 'warning' END AS severity,
    c.activity, NULL::text AS plant, NULL::integer AS year, NULL::text AS pollutant,
    format(
        CASE
            WHEN c.in_crf_total = c.in_nfr_total THEN 'CRF %s and NFR %s are in different sectors'
            WHEN c.in_crf_total THEN 'CRF %s is inside the national total, and NFR %s is outside it'
            ELSE 'CRF %s is outside the national total, and NFR %s is inside it'
        END,
        c.crf, c.nfr
    ) AS message,
    NULL::text AS figures,
    s.affected
FROM coded AS c
LEFT JOIN in_doubt AS s USING (activity)
WHERE c.in_crf_total <> c.in_nfr_total OR c.crf_sector <> c.nfr_sector;

COMMENT ON VIEW checks.crf_and_nfr_disagree IS
'Error or warning. An activity inside one national total and outside the other (an error), or in two sectors.';
