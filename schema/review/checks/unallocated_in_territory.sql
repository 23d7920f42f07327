-- Purpose: the country reaches beyond the EMEP area, and some air pollutants have no province.
-- Grain:   the inventory, in the last year that has any such stream.
-- Rule:    what is unallocated stays in Annex I whole, though a part of it may lie outside. The islands
--          that came with the code list count only if the country is set or they are used.
CREATE OR REPLACE VIEW checks.unallocated_in_territory AS
WITH outside AS (
    SELECT array_agg(province) AS provinces
    FROM ref.provinces
    INNER JOIN engine.outside_provinces USING (province)
    HAVING
        bool_or(outside_for IS NULL OR province IN (SELECT province FROM engine.provinces_in_use))
        OR count(*) > 0 AND EXISTS (SELECT FROM input.settings WHERE setting = 'country')
),

latest AS (
    SELECT upper(years) - 1 AS year, array_agg(series) AS series, array_agg(activity) AS activities
    FROM engine.unallocated_streams
    WHERE NOT isempty(years) AND EXISTS (SELECT FROM outside)
    GROUP BY upper(years)
    ORDER BY upper(years) DESC
    LIMIT 1
),

sums AS (
    SELECT e.pollutant, p.position, sum(e.tonnes::numeric)::double precision AS tonnes
    FROM engine.emissions AS e
    INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant AND p.convention = 'NFR'
    WHERE e.series IN (SELECT unnest(series) FROM latest) AND e.year = (SELECT year FROM latest) AND e.tonnes <> 0
    GROUP BY e.pollutant, p.position
)

SELECT
    'warning' AS severity,
    base.sole_value(l.activities) AS activity, NULL::text AS plant, l.year, NULL::text AS pollutant,
    format(
        'in %s, %s are unallocated and stay in Annex I whole, though %s lie outside the EMEP area:'
        ' give provinces or proxies to %s',
        l.year,
        array_to_string(
            (array_agg(format('%s t %s', base.figure_text(s.tonnes), s.pollutant) ORDER BY s.position))[:3], ', '
        )
        || CASE WHEN count(*) > 3 THEN ' and more' ELSE '' END,
        'provinces ' || base.list_text((SELECT provinces FROM outside)), base.list_text(l.activities)
    ) AS message,
    NULL::text AS figures,
    array_agg(review.affected(s.pollutant, l.year, s.tonnes)) AS affected
FROM sums AS s
CROSS JOIN latest AS l
GROUP BY l.year, l.activities;

COMMENT ON VIEW checks.unallocated_in_territory IS
'Warning. Air pollutants with no province, in a country that reaches beyond the EMEP area.';
