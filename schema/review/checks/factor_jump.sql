-- Purpose: the emission per unit of activity jumps from one year of a series to the next.
-- Grain:   activity, pollutant, year and pair of inputs, whatever the number of streams.
-- Rule:    it more than doubles or halves: see review.factor_steps and review.implausible_measurements. The
--          message is about the stream with most tonnes affected, and says whether the method or the abatement
--          changed. The tonnes affected must reach 0.1% of the national total. A measured step that the next
--          measured year keeps is real: it is listed only from ten times, with no tonnes affected, since
--          the abatement behind it has not been recorded.
CREATE OR REPLACE VIEW checks.factor_jump AS
WITH jumps AS (
    SELECT
        activity, plant, province, technology, fuel, stream, pollutant, dimension, year, level, method, input_id,
        old_year, old_level, old_method, old_input_id, tonnes,
        ARRAY[review.affected(pollutant, year, tonnes)] AS affected,
        NULL::int4multirange AS dependent_years, NULL AS remark
    FROM review.factor_steps
    UNION ALL
    SELECT
        m.activity, m.plant, s.province, s.technology, s.fuel, m.stream, m.pollutant, m.dimension, m.year, m.level,
        m.method, m.measurement_id, m.old_year, m.old_level, m.method AS old_method, NULL, m.tonnes,
        CASE WHEN NOT step.lasts THEN d.affected END, d.dependent_years,
        CASE WHEN step.lasts THEN 'it lasts, so record any abatement; ' ELSE '' END
        || review.dependent_years_text(d.dependent_years)
    FROM review.implausible_measurements('factor_jump') AS d
    CROSS JOIN LATERAL (SELECT (d.measurement).*) AS m
    CROSS JOIN
        LATERAL (
            SELECT
                m.next_level IS NOT NULL AND base.times_apart(m.next_level, m.old_level) > 2
                AND (m.next_level > m.old_level) = (d.times > 1)
        ) AS step (lasts)
    INNER JOIN engine.series AS s ON m.series = s.series
    WHERE NOT step.lasts OR (base.times_apart(d.times, 1) >= 10 AND m.techniques = m.old_techniques)
),

worded AS (
    SELECT
        j.*,
        CASE
            WHEN j.method = j.old_method THEN 'the method is the same'
            ELSE format('the method changed from %s to %s', j.old_method, j.method)
        END || ', and ' || CASE
            WHEN a.years IS NULL OR a.years @> j.old_year THEN 'the abatement is the same'
            ELSE 'the abatement changed to ' || coalesce(array_to_string(a.techniques, ', '), 'none')
        END AS changes
    FROM jumps AS j
    LEFT JOIN engine.abatement_regimes AS a ON (j.stream, j.pollutant) = (a.stream, a.pollutant) AND a.years @> j.year
),

causes AS (
    SELECT
        *, row_number() OVER cause AS place, array_agg(plant) OVER cause AS plants,
        base.all_of(affected) OVER cause AS all_affected
    FROM worded
    WINDOW cause AS (
        PARTITION BY
            year, activity, pollutant, changes,
            -- All the streams under one stack are one cause, whatever their factors.
            CASE WHEN old_method NOT IN ('measured', 'plant_implicit') OR old_input_id IS NULL THEN input_id END,
            CASE WHEN method NOT IN ('measured', 'plant_implicit') THEN old_input_id END,
            CASE WHEN old_method IN ('measured', 'plant_implicit') THEN plant END
        ORDER BY tonnes DESC, stream ASC
        ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    )
)

SELECT
    'warning' AS severity,
    activity, base.sole_value(plants) AS plant, year, pollutant,
    format(
        '%s of %s jumps from %s g/%s in %s to %s; %s',
        pollutant, base.stream_text(province, technology, fuel), base.figure_text(old_level * 1e6),
        base.base_unit(dimension), old_year, base.figure_text(level * 1e6), changes
    ) AS message,
    NULL::text AS figures,
    base.years_between(year, year) + coalesce(dependent_years, '{}') AS years,
    array_remove(plants, NULL) AS plants, all_affected AS affected, 0.1 AS least_pct, remark
FROM causes
WHERE place = 1;

COMMENT ON VIEW checks.factor_jump IS
'Warning. An emission per unit of activity that doubles or halves, and whether method or abatement changed.';
