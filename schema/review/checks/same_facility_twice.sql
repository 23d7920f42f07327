-- Purpose: one plant may have been declared twice, as under an old name and a new one.
-- Grain:   activity and set of plants.
-- Rule:    they have the same facility_id or, with none, the same coordinates; and in some year the same
--          activity data, or the same measurements, zeros aside. What rests on those figures is counted as
--          affected, for all but the first. A site total that is repeated for each of its stacks is found
--          too.
CREATE OR REPLACE VIEW checks.same_facility_twice AS
WITH sited AS (
    SELECT plant, site, count(*) OVER (PARTITION BY site) AS plants
    FROM (
        SELECT plant, coalesce('facility ' || facility_id, 'place ' || latitude || ' ' || longitude) AS site
        FROM input.plants
    ) AS sites
    WHERE site IS NOT NULL
),

figures AS (
    SELECT
        d.activity, d.plant, d.year::integer AS year, 'activity data' AS kind,
        concat_ws(' ', d.fuel, base.figure_text(d.value * u.scale), d.dimension) AS figure
    FROM input.activity_data AS d
    INNER JOIN ref.units AS u ON d.unit = u.unit
    WHERE d.value > 0 AND d.plant = any(array(SELECT plant FROM sited WHERE plants > 1))
    UNION ALL
    SELECT activity, plant, year, 'measurements', concat_ws(' ', pollutant, base.figure_text(tonnes))
    FROM engine.measurements
    WHERE tonnes <> 0 AND plant = any(array(SELECT plant FROM sited WHERE plants > 1))
),

returns AS (
    SELECT f.activity, s.site, f.plant, f.year, f.kind, string_agg(f.figure, ', ' ORDER BY f.figure) AS figures
    FROM figures AS f
    INNER JOIN sited AS s ON f.plant = s.plant
    GROUP BY f.activity, s.site, f.plant, f.year, f.kind
),

twins AS (
    SELECT activity, site, year, kind, figures, array_agg(plant ORDER BY plant) AS plants
    FROM returns
    GROUP BY activity, site, year, kind, figures
    HAVING count(*) > 1
),

grouped AS (
    SELECT
        row_number() OVER () AS number, activity, site, plants,
        range_agg(input.period(year, year)) AS years, array_agg(kind) AS kinds,
        string_agg(figures, '; ' ORDER BY year, kind) AS figures
    FROM twins
    GROUP BY activity, site, plants
),

in_doubt AS (
    SELECT g.number, array_agg(review.affected(e.pollutant, e.year, e.tonnes)) AS affected
    FROM (SELECT *, unnest(plants[2:]) AS plant FROM grouped) AS g
    INNER JOIN engine.emissions AS e ON g.plant = e.plant AND base.covers(g.activity, e.activity) AND g.years @> e.year
    WHERE
        e.plant = any(array(SELECT DISTINCT unnest(plants) FROM grouped))
        AND CASE WHEN e.rate IS NULL THEN 'measurements' ELSE 'activity data' END = any(g.kinds)
        AND (e.pollutant, e.fuel_group) IS DISTINCT FROM ('CO2', 'biomass')
    GROUP BY g.number
)

SELECT
    'warning' AS severity,
    g.activity, g.plants[2] AS plant, lower(g.years) AS year, NULL::text AS pollutant,
    format(
        '%s share the %s, and have the same %s in %s: is it one plant, counted twice?',
        base.list_text(g.plants), g.site, base.list_text(g.kinds), base.years_text(g.years)
    ) AS message,
    g.figures, g.years, g.plants,
    s.affected
FROM grouped AS g
LEFT JOIN in_doubt AS s ON g.number = s.number;

COMMENT ON VIEW checks.same_facility_twice IS
'Warning. Plants of one facility with the same figures for one activity and year.';
