-- Purpose: the measurements of each stream, in words, with the method's reason against each.
-- Grain:   series and measurement that covers the stream, in that year or another.
-- Rule:    `obstacle` is NULL for the year's own measurement, and for a reference year that
--          engine.implicit_factors uses. `is_routine` marks one that is only further away, or not needed.
CREATE OR REPLACE FUNCTION review.explained_measurements(of_activity text, in_year integer)
RETURNS SETOF review.explained_candidate
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT series, plant, technology, fuel, fuel_group, dimension
        FROM engine.series
        WHERE activity = of_activity AND years @> in_year
    ),
    judged AS (
        SELECT
            s.series, m.pollutant, m.id, m.year, m.reference, m.source_id, m.source_row,
            format('the %s measurement, %s', m.year, review.measurement_text(m)) AS detail,
            CASE
                WHEN m.quality = 'rejected' THEN format('the %s measurement is rejected', m.year)
                WHEN s.dimension IS NULL AND own.measurement_id IS DISTINCT FROM m.id
                    THEN 'the stream has no activity data, and takes no share of it'
                WHEN m.year = in_year THEN NULL
                WHEN rule.obstacle IS NOT NULL AND rule.reference_year IS DISTINCT FROM m.year THEN rule.obstacle
                WHEN r.series IS NULL THEN engine.why_no_reference(m.quality, m.year, amount => NULL, share => NULL)
                WHEN rule.reference_year IS NULL THEN review.first_obstacle(r.conditions, in_year)
            END AS obstacle,
            own.measurement_id IS NOT NULL AS is_measured, (used.implied).measurement_id = m.id AS is_nearest,
            m.id IN ((used.ends[1]).measurement_id, (used.ends[2]).measurement_id) AS is_on_line
        FROM streams AS s
        INNER JOIN input.measurements AS m
            ON
                (m.activity = of_activity OR m.activity IS NULL AND m.plant = ANY(ARRAY(SELECT plant FROM streams)))
                AND coalesce(s.plant, '') = coalesce(m.plant, '')
                AND base.covers(m.technology, s.technology) AND base.covers(m.fuel, s.fuel)
                AND engine.in_scope(m.scope, s.fuel_group)
        LEFT JOIN engine.measured AS own
            ON (of_activity, in_year, s.series, m.pollutant) = (own.activity, own.year, own.series, own.pollutant)
        LEFT JOIN engine.reference_years AS r
            ON (of_activity, s.series, m.id) = (r.activity, r.series, r.measurement_id)
        LEFT JOIN engine.implicit_rules AS rule
            ON (of_activity, s.series, m.pollutant) = (rule.activity, rule.series, rule.pollutant)
                AND rule.years @> in_year
        LEFT JOIN engine.implicit_factors(of_activity) AS used
            ON (s.series, m.pollutant) = (used.series, used.pollutant) AND used.years @> in_year
        WHERE m.value IS NOT NULL AND (m.year = in_year OR (s.plant IS NOT NULL AND s.dimension IS NOT NULL))
    )
    SELECT
        series, pollutant, 'measurements' AS input_table, id AS input_id,
        CASE WHEN year = in_year THEN engine.points('measurement') ELSE engine.points('plant-implicit factor') END
            AS rank,
        NULL AS base_pollutant, detail,
        CASE WHEN is_further THEN 'another measured year is nearer, or as near and earlier' ELSE obstacle END
            AS obstacle,
        is_further OR (is_measured AND year <> in_year) AS is_routine, is_on_line IS TRUE AS is_on_line,
        reference, source_id, source_row
    FROM judged
    CROSS JOIN LATERAL (
        SELECT obstacle IS NULL AND (is_measured OR is_nearest OR is_on_line) IS NOT TRUE AS is_further
    ) AS other;
$$;
