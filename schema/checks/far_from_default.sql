-- Purpose: a measurement or a factor is far from the default factor.
-- Grain:   stream, pollutant and measurement or factor.
-- Rule:    the emission is 30 times above or below what the most general default gives (twice, for
--          CO2). Abatement excuses a low figure, unless it is a thousandth. It is only a warning:
--          defaults can be that far off.
CREATE OR REPLACE VIEW checks.far_from_default AS
WITH runs AS MATERIALIZED (  -- or the planner may unpack a series again for each of its factors
    SELECT
        activity, series, pollutant, first_year, factor, factor_unit, dimension, rate,
        tonnes[1] AS tonnes, calc.years_between(first_year, last_year) AS years
    FROM calc.results
    WHERE method NOT IN ('plant_implicit', 'ratio', 'sum')
),

paired AS (
    SELECT DISTINCT ON (r.series, r.pollutant, r.first_year)
        r.activity, r.series, r.pollutant, r.factor, r.factor_unit, r.dimension, r.rate,
        r.tonnes, lower(d.years * r.years) AS year, d.factor AS default_factor,
        d.factor_unit AS default_unit, d.rate AS default_rate, d.dimension AS default_dimension
    FROM runs AS r
    INNER JOIN calc.typed_factors AS d
        ON (r.activity, r.series, r.pollutant) = (d.activity, d.series, d.pollutant)
    WHERE d.source_type = 'D' AND d.base_pollutant IS NULL AND d.abatement IS NULL AND d.years && r.years
    ORDER BY r.series ASC, r.pollutant ASC, r.first_year ASC, d.rank DESC, year ASC
),

compared AS MATERIALIZED (
    SELECT
        p.activity, p.series, s.plant, s.province, s.technology, s.fuel, p.pollutant, p.year, p.factor,
        p.factor_unit, p.default_factor, p.default_unit,
        calc.tonnes(p.tonnes, p.rate, calc.amount(s.amounts, s.year_list, s.dimensions, p.year, p.dimension))
        / nullif(
            p.default_rate * calc.amount(s.amounts, s.year_list, s.dimensions, p.year, p.default_dimension), 0
        ) AS times
    FROM paired AS p
    INNER JOIN calc.series AS s ON (p.activity, p.series) = (s.activity, s.series)
)

SELECT
    'warning' AS severity,
    c.activity, c.plant, c.year, c.pollutant,
    format(
        '%s of %s is %s times %s the default of %s %s',
        coalesce('the factor ' || calc.shown(c.factor) || ' ' || c.factor_unit, 'the measurement'),
        calc.shown_stream(c.province, c.technology, c.fuel),
        round(greatest(c.times, 1 / c.times)::numeric, 1),
        CASE WHEN c.times > 1 THEN 'above' ELSE 'below' END, calc.shown(c.default_factor),
        c.default_unit
    ) AS message,
    calc.shown(c.times) AS figures
FROM compared AS c
WHERE
    c.times > 0
    AND greatest(c.times, 1 / nullif(c.times, 0)) >= CASE c.pollutant WHEN 'CO2' THEN 2 ELSE 30 END
    AND (
        c.times NOT BETWEEN 0.002 AND 1
        OR NOT EXISTS (
            SELECT FROM calc.abatement AS a
            WHERE (a.series, a.pollutant) = (c.series, c.pollutant) AND a.years @> c.year
        )
    );

COMMENT ON VIEW checks.far_from_default IS
'Error or warning. A measurement or a factor 30 times from the default.';
