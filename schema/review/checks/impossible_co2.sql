-- Purpose: the CO2 from a fuel is more or less than burning it can give.
-- Grain:   factor, whatever the number of plants, or measurement.
-- Rule:    see review.is_possible_co2. What was recovered, or removed by abatement, is not held against a
--          figure, and a factor implied from a measurement is not reported beside it. Zero is left to
--          checks.measured_zero. The distance from 75 kg/GJ, or from 2.5 t/t, is counted as affected.
CREATE OR REPLACE VIEW checks.impossible_co2 AS
WITH abated AS (
    SELECT activity, plant, range_agg(input.period(from_year, to_year)) AS years
    FROM input.abatement
    WHERE pollutant = 'CO2' AND efficiency_pct > 0
    GROUP BY activity, plant
),

figures AS (
    SELECT
        series, first_year, last_year, NULL::double precision AS mass, rate, dimension, factor, factor_unit,
        NULL::bigint AS measurement_id
    FROM engine.runs
    WHERE pollutant = 'CO2' AND method LIKE '%factor' AND rate IS NOT NULL AND fuel IS NOT NULL
    UNION ALL
    SELECT
        m.series, m.year AS first_year, m.year AS last_year, m.tonnes * coalesce(gross.times, 1), NULL, NULL, NULL,
        NULL, m.measurement_id
    FROM engine.measured AS m
    LEFT JOIN review.before_recovery AS gross
        ON (coalesce(m.plant, m.activity), m.year, m.pollutant) = (gross.source, gross.year, gross.pollutant)
    WHERE
        m.pollutant = 'CO2' AND m.fuel_group IS NOT NULL AND m.tonnes > 0
        AND m.measurement_id NOT IN (SELECT measurement_id FROM review.fossil_only_measurements)
),

impossible AS (
    SELECT
        s.activity, s.plant, s.province, s.technology, s.fuel, s.dimension,
        f.measurement_id, f.factor, f.factor_unit, found.*
    FROM figures AS f
    INNER JOIN engine.series AS s ON f.series = s.series
    LEFT JOIN abated AS a ON (s.activity, s.plant) = (a.activity, a.plant) AND f.measurement_id IS NULL
    CROSS JOIN LATERAL (
        SELECT
            min(formed / amount) AS level, range_agg(input.period(year, year)) AS years,
            array_agg(review.affected(
                'CO2', year, formed - amount * CASE s.dimension WHEN 'energy' THEN 0.075 ELSE 2.5 END
            )) AS affected
        FROM (
            SELECT
                year, nullif(engine.quantity(s, year, s.dimension), 0) AS amount,
                engine.tonnes(f.mass, f.rate, engine.quantity(s, year, f.dimension)) AS formed
            FROM generate_series(f.first_year, f.last_year) AS year
            WHERE (a.years @> year) IS NOT TRUE
            OFFSET 0  -- each is looked up once
        ) AS yearly
        WHERE formed > 0 AND amount > 0 AND NOT review.is_possible_co2(formed / amount, s.dimension)
        HAVING count(*) > 0
    ) AS found
),

grouped AS (
    SELECT
        activity, measurement_id, dimension, factor, factor_unit, min(level) AS level,
        array_agg(DISTINCT plant) AS plants, range_agg(years) AS years,
        base.stream_text(
            base.sole_value(array_agg(province)), base.sole_value(array_agg(technology)),
            base.list_text(array_agg(DISTINCT fuel))
        ) AS stream,
        base.all_of(affected) AS affected
    FROM impossible
    GROUP BY activity, measurement_id, dimension, factor, factor_unit, CASE WHEN measurement_id IS NULL THEN fuel END
)

SELECT
    'error' AS severity,
    g.activity, base.sole_value(g.plants) AS plant, lower(g.years) AS year, 'CO2' AS pollutant,
    format(
        '%s gives %s kg of CO2 per %s in %s (%s), which burning it cannot: is the unit wrong '
        || 'by 1,000?',
        g.stream, base.figure_text(1000 * g.level), base.base_unit(g.dimension), base.years_text(g.years),
        coalesce('factor ' || base.figure_text(g.factor) || ' ' || g.factor_unit, 'measured')
    ) AS message,
    NULL::text AS figures,
    g.years + coalesce(l.years, '{}') AS years, array_remove(g.plants, NULL) AS plants, g.affected,
    CASE WHEN measurement_id IS NOT NULL THEN review.dependent_years_text(l.years) END AS remark
FROM grouped AS g
LEFT JOIN review.dependent_years((
    SELECT array_agg(measurement_id) FROM impossible WHERE measurement_id IS NOT NULL
)) AS l USING (measurement_id);

COMMENT ON VIEW checks.impossible_co2 IS 'Error. CO2 per GJ or per tonne that no fuel can give.';
