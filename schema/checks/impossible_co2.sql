-- Purpose: the CO2 from a fuel is more or less than burning it can give.
-- Grain:   factor, whatever the number of plants, or measurement.
-- Rule:    see calc.is_possible_co2. What was recovered, or removed by abatement, is not held against a
--          figure, and a factor implied from a measurement is not reported beside it. Zero is left to
--          checks.measured_zero. The distance from 75 kg/GJ, or from 2.5 t/t, is at stake.
CREATE OR REPLACE VIEW checks.impossible_co2 AS
WITH figures AS (
    SELECT
        r.activity, r.series, r.pollutant, r.year, r.tonnes, r.factor, r.factor_unit, NULL::bigint AS measurement_id,
        r.tonnes AS formed
    FROM calc.run_years AS r
    WHERE
        r.pollutant = 'CO2' AND r.method LIKE '%factor' AND r.rate IS NOT NULL AND r.fuel IS NOT NULL
        AND NOT EXISTS (
            SELECT FROM input.abatement AS a
            WHERE
                (a.activity, a.plant, a.pollutant) = (r.activity, r.plant, 'CO2') AND a.efficiency_pct > 0
                AND input.period(a.from_year, a.to_year) @> r.year
        )
    UNION ALL
    SELECT
        m.activity, m.series, m.pollutant, m.year, m.tonnes, NULL, NULL, m.measurement_id,
        m.tonnes * coalesce(gross.times, 1)
    FROM calc.measured AS m
    LEFT JOIN calc.before_recovery AS gross
        ON (coalesce(m.plant, m.activity), m.year, m.pollutant) = (gross.source, gross.year, gross.pollutant)
    WHERE
        m.pollutant = 'CO2' AND m.fuel_group IS NOT NULL
        AND m.measurement_id NOT IN (SELECT measurement_id FROM calc.fossil_only_measurements)
),

impossible AS (
    SELECT
        f.*, s.plant, s.province, s.technology, s.fuel, s.dimensions[1] AS dimension, f.formed / q.amount AS level,
        f.formed - q.amount * CASE s.dimensions[1] WHEN 'energy' THEN 0.075 ELSE 2.5 END AS excess
    FROM figures AS f
    INNER JOIN calc.series AS s ON f.series = s.series
    CROSS JOIN LATERAL (SELECT nullif(s.amounts[calc.place(s.year_list, f.year)][1], 0) AS amount) AS q
    WHERE f.tonnes > 0 AND q.amount > 0 AND NOT calc.is_possible_co2(f.formed / q.amount, s.dimensions[1])
),

grouped AS (
    SELECT
        activity, measurement_id, dimension, factor, factor_unit, min(level) AS level,
        array_agg(DISTINCT plant) AS plants, range_agg(input.period(year, year)) AS years,
        calc.shown_stream(
            calc.only_one(array_agg(province)), calc.only_one(array_agg(technology)), calc.shown_list(array_agg(fuel))
        ) AS stream,
        array_agg(calc.stake('CO2', year, excess)) AS stakes
    FROM impossible
    GROUP BY activity, measurement_id, dimension, factor, factor_unit, CASE WHEN measurement_id IS NULL THEN fuel END
)

SELECT
    'error' AS severity,
    g.activity, calc.only_one(g.plants) AS plant, lower(g.years) AS year, 'CO2' AS pollutant,
    format(
        '%s gives %s kg of CO2 per %s in %s (%s), which burning it cannot: is the unit wrong '
        || 'by 1,000?',
        g.stream, calc.shown(1000 * g.level), calc.base_unit(g.dimension), calc.shown_years(g.years),
        coalesce('factor ' || calc.shown(g.factor) || ' ' || g.factor_unit, 'measured')
    ) AS message,
    NULL::text AS figures,
    g.years + coalesce(l.years, '{}') AS years, array_remove(g.plants, NULL) AS plants, g.stakes,
    CASE WHEN measurement_id IS NOT NULL THEN calc.shown_lent(l.years) END AS remark
FROM grouped AS g
LEFT JOIN calc.lent_years(array(SELECT DISTINCT plant FROM impossible WHERE measurement_id IS NOT NULL)) AS l
    USING (measurement_id);

COMMENT ON VIEW checks.impossible_co2 IS 'Error. CO2 per GJ or per tonne that no fuel can give.';
