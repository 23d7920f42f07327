-- Purpose: the country reaches beyond the EMEP area, and some air pollutants have no province.
-- Grain:   the inventory, in the last year that has any.
-- Rule:    what is unallocated stays in Annex I whole, though a part of it may lie outside. The islands
--          that came with the code list count only if the country is set or they are used. An imported
--          estimate is within the area already, and so is a plant whose coordinates are on the grid.
CREATE OR REPLACE VIEW checks.unallocated_in_territory AS
WITH outside AS (
    SELECT string_agg(province, ', ' ORDER BY province) AS provinces
    FROM ref.provinces
    INNER JOIN calc.outside_provinces USING (province)
    HAVING
        bool_or(outside_for IS NULL OR province IN (TABLE calc.provinces_in_use))
        OR count(*) > 0 AND EXISTS (SELECT FROM input.settings WHERE setting = 'country')
),

unplaced AS (
    SELECT x.stream, x.year, rank() OVER (ORDER BY x.year DESC) AS recency
    FROM calc.stream_places AS x
    INNER JOIN calc.activity_categories AS a ON x.activity = a.activity
    LEFT JOIN input.plants AS p ON x.plant = p.plant
    WHERE
        x.province IS NULL AND a.convention = 'NFR' AND a.in_total AND NOT a.stand_in
        AND calc.in_grid(p.longitude, p.latitude) IS NOT TRUE AND EXISTS (TABLE outside)
),

sums AS (
    SELECT e.year, e.pollutant, sum(e.tonnes::numeric)::double precision AS tonnes, array_agg(e.activity) AS activities
    FROM calc.emissions AS e
    INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant AND p.convention = 'NFR'
    WHERE
        e.stream = any(array(SELECT stream FROM unplaced WHERE recency = 1))
        AND e.year = (SELECT max(year) FROM unplaced) AND e.tonnes <> 0
    GROUP BY e.year, e.pollutant
)

SELECT
    'warning' AS severity,
    NULL::text AS activity, NULL::text AS plant, s.year, NULL::text AS pollutant,
    format(
        'in %s, %s have no province and stay in Annex I whole, though provinces %s lie outside it: give proxies'
        ' or provinces to %s',
        s.year,
        calc.shown_list(array_agg(format('%s t %s', calc.shown(s.tonnes), s.pollutant) ORDER BY p.position)),
        (TABLE outside),
        calc.shown_list(array(SELECT DISTINCT unnest(activities) AS activity FROM sums ORDER BY activity))
    ) AS message,
    NULL::text AS figures,
    array_agg(calc.stake(s.pollutant, s.year, s.tonnes)) AS stakes
FROM sums AS s
INNER JOIN ref.pollutants AS p ON s.pollutant = p.pollutant
GROUP BY s.year;

COMMENT ON VIEW checks.unallocated_in_territory IS
'Warning. Air pollutants have no province, in a country that reaches beyond the EMEP area.';
