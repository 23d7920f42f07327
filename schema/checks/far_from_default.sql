-- Purpose: a measurement or a factor is far from the default factor.
-- Grain:   factor, whatever the number of plants; or plant, pollutant, direction and severity.
-- Rule:    see calc.is_far_from_default. A factor is set against the most general default, and a
--          measurement against the best factors of the streams that it covers. Defaults can be that
--          far off, so it is a warning; but a measurement over 100 times above is an error. The message
--          is about the year with most at stake.
CREATE OR REPLACE VIEW checks.far_from_default AS
WITH measurements AS (
    SELECT
        m.*, d.times, d.lent_years, d.stakes, d.times > 100 AS is_absurd, d.times > 1 AS is_above,
        row_number() OVER (
            PARTITION BY m.activity, m.plant, m.pollutant, d.times > 100, d.times > 1
            ORDER BY abs(m.tonnes - m.tonnes / d.times) DESC, m.year ASC
        ) = 1 AS is_largest
    FROM calc.doubted_measurements('far_from_default') AS d
    CROSS JOIN LATERAL (SELECT (d.measurement).*) AS m
),

grouped AS (
    SELECT
        activity, plant, pollutant, is_absurd, is_above, range_agg(input.period(year, year)) AS years,
        range_agg(lent_years) AS lent_years, calc.all_stakes(stakes) AS stakes,
        string_agg(calc.shown(times), ' ' ORDER BY year, times) AS figures
    FROM measurements
    GROUP BY activity, plant, pollutant, is_absurd, is_above
),

largest AS (
    SELECT DISTINCT ON (m.measurement_id)
        m.activity, m.plant, m.pollutant, m.is_absurd, m.is_above, m.year, m.times,
        CASE WHEN m.streams = 1 THEN calc.shown_stream(s.province, s.technology, s.fuel) END AS stream,
        'the default of ' || calc.shown(f.factor) || ' ' || f.factor_unit AS default_factor
    FROM measurements AS m
    INNER JOIN calc.series AS s ON m.series = s.series
    LEFT JOIN calc.activity_factors AS f
        ON
            (m.activity, m.pollutant, coalesce(s.fuel, '')) = (f.activity, f.pollutant, coalesce(f.fuel, ''))
            AND m.streams = 1 AND f.source_type IN ('D', 'CR') AND f.period @> m.year
            AND calc.times_apart(
                f.rate * calc.amount(s.amounts, s.year_list, s.dimensions, m.year, f.dimension), m.expected
            ) < 1 + 1e-9
    WHERE m.is_largest
    ORDER BY m.measurement_id, f.factor_id
)

SELECT
    CASE WHEN g.is_absurd THEN 'error' ELSE 'warning' END AS severity,
    g.activity, g.plant, lower(g.years) AS year, g.pollutant,
    format(
        'the measurement%s is %s times %s %s%s',
        ' of ' || l.stream, round(calc.times_apart(l.times, 1)::numeric, 1),
        CASE WHEN g.is_above THEN 'above' ELSE 'below' END, coalesce(l.default_factor, 'what the best factors give'),
        ' in ' || l.year || ', and far off in '
        || calc.shown_years(g.years - calc.years_between(l.year, l.year)) || ' too'
    ) AS message,
    g.figures, g.years + coalesce(g.lent_years, '{}') AS years, array_remove(ARRAY[g.plant], NULL) AS plants, g.stakes,
    calc.shown_lent(g.lent_years) AS remark
FROM grouped AS g
INNER JOIN largest AS l
    ON
        (g.activity, coalesce(g.plant, ''), g.pollutant) = (l.activity, coalesce(l.plant, ''), l.pollutant)
        AND (g.is_absurd, g.is_above) = (l.is_absurd, l.is_above)
UNION ALL
SELECT
    'warning', activity, calc.only_one(array_agg(plant)), min(year), pollutant,
    format(
        'the factor %s %s of %s is %s times %s the default of %s %s',
        calc.shown(factor), factor_unit,
        calc.shown_stream(calc.only_one(array_agg(province)), calc.only_one(array_agg(technology)), fuel),
        round(max(calc.times_apart(times, 1))::numeric, 1), CASE WHEN max(times) > 1 THEN 'above' ELSE 'below' END,
        calc.shown(default_factor), default_unit
    ),
    calc.shown(max(times)), range_agg(years), array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL),
    calc.all_stakes(stakes), NULL
FROM calc.factors_far_from_default
GROUP BY activity, pollutant, fuel, input_table, input_id, factor, factor_unit, default_factor, default_unit;

COMMENT ON VIEW checks.far_from_default IS
'Error or warning. A figure 30 times from the default (CO2: twice); a measurement 100 times above, an error.';
