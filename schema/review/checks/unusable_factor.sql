-- Purpose: a factor fits a stream in all but its unit, and nothing better applies.
-- Grain:   activity, technology, fuel, pollutant and unit, whatever the number of plants.
-- Rule:    the stream has no quantity in the dimension that the unit needs, so the emission is
--          missing, or comes from a factor that ranks lower.
CREATE OR REPLACE VIEW checks.unusable_factor AS
WITH unusable AS (
    SELECT
        s.activity, s.series, s.plant, f.pollutant, f.factor_unit, f.dimension, f.rank,
        base.stream_text(s.province, s.technology, s.fuel) AS stream, s.years * f.period AS years
    FROM engine.typed_factors AS f
    INNER JOIN engine.series AS s ON f.series = s.series
    WHERE NOT f.unit_fits AND f.abatement IS NULL AND s.is_above_zero
),

candidates AS (
    SELECT series, pollutant, (origin).rank, years
    FROM engine.factors
    WHERE activity = any(array(SELECT DISTINCT activity FROM unusable))
    UNION ALL
    SELECT
        series, pollutant,
        CASE method
            WHEN 'plant_implicit' THEN engine.points('plant-implicit factor') ELSE engine.points('measurement')
        END,
        base.years_between(first_year, last_year)
    FROM engine.runs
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
    activity, base.sole_value(array_agg(plant)) AS plant, lower(range_agg(years)) AS year, pollutant,
    format(
        'the %s factor in %s is not used in %s, because %s is not known in %s',
        pollutant, factor_unit, base.years_text(range_agg(years)), stream, dimension
    ) AS message,
    NULL::text AS figures,
    range_agg(years) AS years, array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants
FROM missed
WHERE NOT isempty(years)
GROUP BY activity, pollutant, factor_unit, dimension, stream;

COMMENT ON VIEW checks.unusable_factor IS
'Warning. A factor left unused because the stream is not known in its unit.';
