-- Purpose: Table9, the sources that are not estimated (NE) or are included elsewhere (IE).
-- Grain:   year, category, gas and key.
-- Rule:    each such key that was declared, with its notes, unless the activity, or the category
--          that it was declared for, has a figure. An imported parent that only repeats the key of
--          a row under it is left out.
CREATE OR REPLACE VIEW tables.crt_completeness AS
WITH declared AS NOT MATERIALIZED (
    SELECT
        y.year, coalesce(a.crf, k.category) AS crf, k.activity, a.stand_in, k.pollutant, k.note,
        listed.key
    FROM engine.declared_keys AS k
    INNER JOIN (VALUES ('NE'), ('IE')) AS listed (key) ON k.key_set & base.key_set(listed.key) > 0
    INNER JOIN engine.years AS y ON k.years @> y.year
    LEFT JOIN base.reported_activities AS a ON k.activity = a.activity
    INNER JOIN tables.unshaded_cells AS o ON (coalesce(a.crf, k.category), k.pollutant) = (o.crf, o.pollutant)
    WHERE k.pollutant IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF')
)

SELECT d.year, d.crf, d.pollutant, d.key, string_agg(DISTINCT d.note, ' ' ORDER BY d.note) AS explanation
FROM declared AS d
WHERE
    NOT EXISTS (
        SELECT FROM engine.emitting_years AS t
        INNER JOIN base.reported_activities AS a ON t.activity = a.activity
        WHERE
            (t.year, a.crf) = (d.year, d.crf) AND d.pollutant = any(t.emitted)
            AND (t.activity = d.activity OR d.stand_in IS NOT FALSE)
    )
    AND NOT EXISTS (
        SELECT FROM declared AS below
        INNER JOIN base.category_tree AS t ON below.crf = t.category AND t.convention = 'CRF'
        WHERE
            (below.year, t.ancestor, below.pollutant, below.key) = (d.year, d.crf, d.pollutant, d.key)
            AND t.distance > 0 AND d.stand_in AND d.note IS NULL
    )
GROUP BY d.year, d.crf, d.pollutant, d.key;
