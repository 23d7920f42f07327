-- Purpose: a province came marked as outside the EMEP area, and now seems to be another country's.
-- Grain:   province that a plant, activity data or a proxy names.
-- Rule:    engine.outside_provinces lets it count. Only the analyst can say whether that is right.
CREATE OR REPLACE VIEW checks.territory_in_doubt AS
SELECT
    'warning' AS severity,
    NULL::text AS activity, NULL::text AS plant, NULL::integer AS year, NULL::text AS pollutant,
    format(
        'province %s (%s) counts in Annex I, since its in_emep = no holds for %s only: load it with in_emep = yes,'
        ' or to leave it out, with a blank outside_for',
        p.province, p.name, p.outside_for
    ) AS message,
    NULL::text AS figures
FROM ref.provinces AS p
WHERE
    NOT p.in_emep AND p.province NOT IN (SELECT province FROM engine.outside_provinces)
    AND p.province IN (SELECT province FROM engine.provinces_in_use);

COMMENT ON VIEW checks.territory_in_doubt IS
'Warning. A province is marked as outside the EMEP area for another country, and so counts as inside.';
