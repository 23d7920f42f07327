-- Purpose: Annex VI would break a rule of its template.
-- Grain:   rule, with the plants that break it.
-- Rule:    names hold only letters, digits, commas, dots and spaces; a name stands once with one sector
--          and height class; two names do not share coordinates; each source has a place and a height.
--          Stacks of one facility_id are one source, since `--by-facility` adds them up. An inventory
--          with no coordinates at all makes no Annex VI, and is not told.
-- Source:  the template of Annex VI (NFR 2014-1), rows 11 to 21.
CREATE OR REPLACE VIEW checks.point_source_rules AS
WITH listed AS (
    SELECT
        p.*, s.gnfr, s.years, coalesce('facility ' || p.facility_id, 'plant ' || p.plant) AS facility
    FROM (
        SELECT s.plant, c.gnfr, range_agg(s.years) AS years
        FROM engine.series AS s
        INNER JOIN input.activities AS a ON s.activity = a.activity AND NOT a.fictional
        INNER JOIN ref.categories AS c ON a.nfr = c.nfr AND c.gnfr IS NOT NULL
        GROUP BY s.plant, c.gnfr
    ) AS s
    INNER JOIN tables.point_source_labels AS p ON s.plant = p.plant
),

broken AS (
    SELECT plant, 'a name may hold only A-Z, a-z, 0-9, comma, dot and space' AS rule
    FROM listed
    WHERE name COLLATE "C" !~ '^[A-Za-z0-9,. ]+$'
    UNION ALL
    SELECT a.plant, 'a name may stand only once with one sector and height class'
    FROM listed AS a
    INNER JOIN listed AS b
        ON (a.name, a.gnfr, coalesce(a.height_class, 0)) = (b.name, b.gnfr, coalesce(b.height_class, 0))
    WHERE a.facility <> b.facility AND a.years && b.years
    UNION ALL
    SELECT a.plant, 'two names may not have the same coordinates'
    FROM listed AS a
    INNER JOIN listed AS b ON (a.longitude, a.latitude) = (b.longitude, b.latitude)
    WHERE a.name <> b.name AND a.facility <> b.facility AND a.years && b.years
    UNION ALL
    SELECT plant, 'each source needs its coordinates' FROM listed WHERE num_nulls(longitude, latitude) > 0
    UNION ALL
    SELECT plant, 'each source needs its height class, from stack_height' FROM listed WHERE height_class IS NULL
)

SELECT
    'warning' AS severity,
    NULL::text AS activity, base.sole_value(array_agg(plant)) AS plant, NULL::integer AS year, NULL::text AS pollutant,
    format('in Annex VI %s: see %s', rule, base.list_text(array_agg(plant))) AS message,
    NULL::text AS figures, array_agg(DISTINCT plant) AS plants
FROM broken
WHERE EXISTS (SELECT FROM listed WHERE longitude IS NOT NULL)
GROUP BY rule;

COMMENT ON VIEW checks.point_source_rules IS
'Warning. A plant''s name, coordinates or stack height would break a rule of Annex VI.';
