-- Purpose: a factor fits a stream in all but its unit, and nothing better applies.
-- Grain:   activity, technology, fuel, pollutant and unit, whatever the number of plants.
-- Rule:    the stream has no quantity in the dimension that the unit needs, so the emission is
--          missing, or comes from a factor that ranks lower.
CREATE OR REPLACE VIEW checks.unusable_factor AS
WITH lacking AS (
    SELECT s.activity, s.series, s.plant, s.province, s.technology, s.fuel, s.years, needed.dimension
    FROM calc.series AS s
    INNER JOIN (SELECT DISTINCT dimension FROM ref.factor_units) AS needed ON needed.dimension <> all(s.dimensions)
    WHERE 0 < any(s.amounts)
    OFFSET 0  -- so that a factor meets only the streams that lack its dimension
),

unusable AS (
    SELECT
        s.activity, s.series, s.plant, f.pollutant, f.factor_unit, f.dimension,
        calc.shown_stream(s.province, s.technology, s.fuel) AS stream, s.years * f.period AS years,
        calc.rank(f.source_type, f.plant, f.abatement, f.technology, f.distance, f.tier) AS rank
    FROM lacking AS s
    INNER JOIN calc.activity_factors AS f
        ON
            (s.activity, coalesce(s.fuel, ''), s.dimension) = (f.activity, coalesce(f.fuel, ''), f.dimension)
            AND calc.covers(f.plant, s.plant) AND calc.covers(f.technology, s.technology)
    WHERE f.abatement IS NULL
),

candidates AS (
    SELECT series, pollutant, rank, years
    FROM calc.factors
    WHERE activity = any(array(SELECT DISTINCT activity FROM unusable))
    UNION ALL
    SELECT
        series, pollutant,
        calc.rank_of(CASE method WHEN 'plant_implicit' THEN 'plant-implicit factor' ELSE 'measurement' END),
        calc.years_between(first_year, last_year)
    FROM calc.results
    WHERE
        activity = any(array(SELECT DISTINCT activity FROM unusable))
        AND method IN ('measured', 'reported', 'plant_implicit')
),

missed AS (
    SELECT
        u.activity, u.plant, u.pollutant, u.factor_unit, u.dimension, u.stream,
        u.years - coalesce(range_agg(c.years), '{}') AS years
    FROM unusable AS u
    LEFT JOIN candidates AS c ON (u.series, u.pollutant) = (c.series, c.pollutant) AND c.rank < u.rank
    GROUP BY u.activity, u.plant, u.pollutant, u.factor_unit, u.dimension, u.stream, u.years, u.rank
)

SELECT
    'warning' AS severity,
    activity, calc.only_one(array_agg(plant)) AS plant, lower(range_agg(years)) AS year, pollutant,
    format(
        'the %s factor in %s is not used in %s, because %s is not known in %s',
        pollutant, factor_unit, calc.shown_years(range_agg(years)), stream, dimension
    ) AS message,
    NULL::text AS figures,
    range_agg(years) AS years, array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants
FROM missed
WHERE NOT isempty(years)
GROUP BY activity, pollutant, factor_unit, dimension, stream;

COMMENT ON VIEW checks.unusable_factor IS
'Warning. A factor left unused because the stream is not known in its unit.';
