-- Purpose: find ratios that depend on themselves, such as PM10 of TSP beside TSP of PM10.
-- Grain:   factor that starts a cycle.
-- Rule:    the links of a cycle must be able to meet in one stream and one year.
CREATE OR REPLACE VIEW base.ratio_cycles AS
WITH RECURSIVE edges AS (
    SELECT DISTINCT f.pollutant, u.base_pollutant
    FROM input.factors AS f
    INNER JOIN ref.factor_units AS u ON f.unit = u.unit
    WHERE starts_with(f.unit, '%')
),

-- Almost always no pollutant leads back to itself, and the search ends here.
leads AS (
    SELECT pollutant, base_pollutant FROM edges
    UNION
    SELECT l.pollutant, e.base_pollutant
    FROM leads AS l
    INNER JOIN edges AS e ON l.base_pollutant = e.pollutant
),

links AS (
    SELECT
        f.source_id, f.source_row, f.unit, f.plant, f.technology, f.pollutant, u.base_pollutant,
        coalesce(f.fuel, '') AS fuel,
        coalesce(f.activity, a.activity, f.category) AS scope,
        input.period(f.from_year, f.to_year) AS period
    FROM input.factors AS f
    INNER JOIN ref.factor_units AS u ON f.unit = u.unit
    LEFT JOIN input.activities AS a
        ON f.category IS NOT NULL AND f.category = any(base.lineage('NFR', a.nfr))
    WHERE
        starts_with(f.unit, '%')
        AND EXISTS (SELECT FROM leads WHERE pollutant = base_pollutant)
),

paths AS (
    SELECT *, ARRAY[pollutant] AS visited FROM links
    UNION ALL
    SELECT
        p.source_id, p.source_row, p.unit, coalesce(p.plant, l.plant),
        coalesce(p.technology, l.technology), p.pollutant, l.base_pollutant, p.fuel, p.scope,
        p.period * l.period, p.visited || l.pollutant
    FROM paths AS p
    INNER JOIN links AS l ON (p.scope, p.fuel, p.base_pollutant) = (l.scope, l.fuel, l.pollutant)
    WHERE
        l.pollutant <> all(p.visited) AND p.period && l.period
        AND coalesce(p.plant = l.plant, TRUE) AND coalesce(p.technology = l.technology, TRUE)
)

SELECT DISTINCT
    source_id, source_row, 'unit' AS column_name, unit AS found,
    format(
        'the ratios of %s form a cycle: %s', scope, array_to_string(visited || pollutant, ' from ')
    ) AS message
FROM paths
WHERE base_pollutant = pollutant;
