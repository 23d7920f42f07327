-- Purpose: a measurement or a factor is far from the default factor.
-- Grain:   stream, pollutant and measurement or factor.
-- Rule:    the emission is 30 times above or below what the most general default gives (twice, for
--          CO2). Abatement excuses a low figure, unless it is a thousandth. It is only a warning:
--          defaults can be that far off.
CREATE OR REPLACE VIEW checks.far_from_default AS
WITH compared AS (
    SELECT DISTINCT ON (r.series, r.pollutant, r.first_year)
        r.activity, r.series, r.plant, r.pollutant, r.method, r.factor, r.factor_unit, at.year,
        calc.shown_stream(r.province, r.technology, r.fuel) AS stream,
        d.factor AS default_factor, d.factor_unit AS default_unit,
        calc.tonnes(r.tonnes[1], r.rate, r.amounts[at.year - r.first_year + 1][1])
        / nullif(d.rate * calc.amount(s.amounts, s.year_list, s.dimensions, at.year, d.dimension), 0)
            AS times
    FROM calc.results AS r
    INNER JOIN calc.series AS s ON (r.activity, r.series) = (s.activity, s.series)
    INNER JOIN calc.typed_factors AS d
        ON (r.activity, r.series, r.pollutant) = (d.activity, d.series, d.pollutant)
    CROSS JOIN LATERAL (SELECT lower(d.years * calc.years_between(r.first_year, r.last_year)) AS year) AS at
    WHERE
        r.method NOT IN ('plant_implicit', 'ratio', 'sum') AND at.year IS NOT NULL
        AND d.source_type = 'D' AND d.base_pollutant IS NULL AND d.abatement IS NULL
    ORDER BY r.series ASC, r.pollutant ASC, r.first_year ASC, d.rank DESC, at.year ASC
)

SELECT
    'warning' AS severity,
    c.activity, c.plant, c.year, c.pollutant,
    format(
        '%s of %s is %s times %s the default of %s %s',
        coalesce('the factor ' || calc.shown(c.factor) || ' ' || c.factor_unit, 'the measurement'),
        c.stream, round(greatest(c.times, 1 / c.times)::numeric, 1),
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
'A measurement or a factor is far from the default factor.';
