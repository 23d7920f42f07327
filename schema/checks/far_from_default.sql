-- Purpose: a measurement or a factor is far from the default factor.
-- Grain:   factor, whatever the number of plants; or plant, pollutant, direction and severity.
-- Rule:    see calc.is_far_from_default. A factor is set against the most general default, and a
--          measurement against the best factors of the streams that it covers. Defaults can be that
--          far off, so it is a warning; but a measurement over 100 times above is an error. The message
--          is about the year with most at stake.
CREATE OR REPLACE VIEW checks.far_from_default AS
WITH grouped AS (
    SELECT
        m.activity, m.plant, m.pollutant, d.times > 100 AS is_absurd, d.times > 1 AS is_above,
        range_agg(input.period(m.year, m.year)) AS years, range_agg(d.lent_years) AS lent_years,
        calc.all_of(d.stakes) AS stakes, string_agg(calc.shown(d.times), ' ' ORDER BY m.year, d.times) AS figures,
        (array_agg(d.measurement ORDER BY abs(m.tonnes - m.tonnes / d.times) DESC, m.year ASC))[1] AS largest
    FROM calc.doubted_measurements('far_from_default') AS d
    CROSS JOIN LATERAL (SELECT (d.measurement).*) AS m
    GROUP BY m.activity, m.plant, m.pollutant, d.times > 100, d.times > 1
),

measurements AS (
    SELECT DISTINCT ON (g.activity, g.plant, g.pollutant, g.is_absurd, g.is_above)
        g.*, m.year, m.times_expected AS times,
        CASE WHEN m.streams = 1 THEN calc.shown_stream(s.province, s.technology, s.fuel) END AS stream,
        'the default of ' || calc.shown(f.factor) || ' ' || f.factor_unit AS default_factor
    FROM grouped AS g
    CROSS JOIN LATERAL (SELECT (g.largest).*) AS m
    INNER JOIN calc.series AS s ON m.series = s.series
    LEFT JOIN calc.activity_factors AS f
        ON
            (g.activity, g.pollutant, coalesce(s.fuel, '')) = (f.activity, f.pollutant, coalesce(f.fuel, ''))
            AND f.pollutant = any(array(SELECT DISTINCT pollutant FROM input.measurements))
            AND m.streams = 1 AND f.source_type IN ('D', 'CR') AND f.period @> m.year
            AND calc.times_apart(
                f.rate * calc.amount(s.amounts, s.year_list, s.dimensions, m.year, f.dimension), m.expected
            ) < 1 + 1e-9
    ORDER BY g.activity, g.plant, g.pollutant, g.is_absurd, g.is_above, f.factor_id
),

-- Under a plain SELECT, so that a count skips the columns that it does not need.
findings AS (
    SELECT
        CASE WHEN is_absurd THEN 'error' ELSE 'warning' END AS severity,
        activity, plant, lower(years) AS year, pollutant,
        format(
            'the measurement%s is %s times %s %s%s',
            ' of ' || stream, round(calc.times_apart(times, 1)::numeric, 1),
            CASE WHEN is_above THEN 'above' ELSE 'below' END, coalesce(default_factor, 'what the best factors give'),
            ' in ' || year || ', and far off in '
            || calc.shown_years(years - calc.years_between(year, year)) || ' too'
        ) AS message,
        figures, years + coalesce(lent_years, '{}') AS years, array_remove(ARRAY[plant], NULL) AS plants,
        stakes, calc.shown_lent(lent_years) AS remark
    FROM measurements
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
        calc.all_of(stakes), NULL
    FROM (SELECT activity FROM input.activities) AS a
    CROSS JOIN LATERAL calc.factors_far_from_default(a.activity)
    GROUP BY activity, pollutant, fuel, input_table, input_id, factor, factor_unit, default_factor, default_unit
)

SELECT * FROM findings;

COMMENT ON VIEW checks.far_from_default IS
'Error or warning. A figure 30 times from the default (CO2: twice); a measurement 100 times above, an error.';
