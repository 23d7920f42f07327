-- Purpose: a measurement or a factor is far from the default factor.
-- Grain:   factor, whatever the number of plants; or plant, pollutant, direction and severity.
-- Rule:    see review.is_far_from_default. A factor is set against the most general default, and a
--          measurement against the best factors of the streams that it covers. Defaults can be that
--          far off, so it is a warning; but a measurement over 100 times above is an error. The message
--          is about the year with most tonnes affected.
CREATE OR REPLACE VIEW checks.far_from_default AS
WITH grouped AS (
    SELECT
        m.activity, m.plant, m.pollutant, d.times > 100 AS is_absurd, d.times > 1 AS is_above,
        range_agg(input.period(m.year, m.year)) AS years, range_agg(d.dependent_years) AS dependent_years,
        base.all_of(d.affected) AS affected,
        string_agg(base.figure_text(d.times), ' ' ORDER BY m.year, d.times) AS figures,
        (array_agg(d.measurement ORDER BY abs(m.tonnes - m.tonnes / d.times) DESC, m.year ASC))[1] AS largest
    FROM review.implausible_measurements('far_from_default') AS d
    CROSS JOIN LATERAL (SELECT (d.measurement).*) AS m
    GROUP BY m.activity, m.plant, m.pollutant, d.times > 100, d.times > 1
),

measurements AS (
    SELECT DISTINCT ON (g.activity, g.plant, g.pollutant, g.is_absurd, g.is_above)
        g.*, m.year, m.times_expected AS times,
        CASE WHEN m.streams = 1 THEN base.stream_text(s.province, s.technology, s.fuel) END AS stream,
        'the default of ' || base.figure_text(f.factor) || ' ' || f.factor_unit AS default_factor
    FROM grouped AS g
    CROSS JOIN LATERAL (SELECT (g.largest).*) AS m
    INNER JOIN engine.series AS s ON m.series = s.series
    LEFT JOIN engine.activity_factors AS f
        ON
            (g.activity, g.pollutant, coalesce(s.fuel, '')) = (f.activity, f.pollutant, coalesce(f.fuel, ''))
            AND f.pollutant = any(array(SELECT DISTINCT pollutant FROM input.measurements))
            AND m.streams = 1 AND f.source_type IN ('D', 'CR') AND f.period @> m.year
            AND base.times_apart(f.rate * engine.quantity(s, m.year, f.dimension), m.expected) < 1 + 1e-9
    ORDER BY g.activity, g.plant, g.pollutant, g.is_absurd, g.is_above, f.factor_id
),

-- Under a plain SELECT, so that a count skips the columns that it does not need.
findings AS (
    SELECT
        CASE WHEN is_absurd THEN 'error' ELSE 'warning' END AS severity,
        activity, plant, lower(years) AS year, pollutant,
        format(
            'the measurement%s is %s times %s %s%s',
            ' of ' || stream, round(base.times_apart(times, 1)::numeric, 1),
            CASE WHEN is_above THEN 'above' ELSE 'below' END, coalesce(default_factor, 'what the best factors give'),
            ' in ' || year || ', and far off in '
            || base.years_text(years - base.years_between(year, year)) || ' too'
        ) AS message,
        figures, years + coalesce(dependent_years, '{}') AS years, array_remove(ARRAY[plant], NULL) AS plants,
        affected, review.dependent_years_text(dependent_years) AS remark
    FROM measurements
    UNION ALL
    SELECT
        'warning', activity, base.sole_value(array_agg(plant)), min(year), pollutant,
        format(
            'the factor %s %s of %s is %s times %s the default of %s %s',
            base.figure_text(factor), factor_unit,
            base.stream_text(base.sole_value(array_agg(province)), base.sole_value(array_agg(technology)), fuel),
            round(max(base.times_apart(times, 1))::numeric, 1), CASE WHEN max(times) > 1 THEN 'above' ELSE 'below' END,
            base.figure_text(default_factor), default_unit
        ),
        base.figure_text(max(times)), range_agg(years), array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL),
        base.all_of(affected), NULL
    FROM (SELECT activity FROM input.activities) AS a
    CROSS JOIN LATERAL review.factors_far_from_default(a.activity)
    GROUP BY activity, pollutant, fuel, input_table, input_id, factor, factor_unit, default_factor, default_unit
)

SELECT * FROM findings;

COMMENT ON VIEW checks.far_from_default IS
'Error or warning. A figure 30 times from the default (CO2: twice); a measurement 100 times above, an error.';
