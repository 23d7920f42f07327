-- Purpose: why each measurement of a stream did or did not serve a year.
-- Grain:   series and measurement that covers the stream, in that year or another.
-- Rule:    `obstacle` is NULL for the year's own measurement, and for a year that lends its factor:
--          the nearest that nothing is wrong with, or the nearest on each side where the factor is
--          interpolated. `is_routine` marks one that is only further away, or not needed.
CREATE OR REPLACE FUNCTION calc.explained_measurements(of_activity text, in_year integer)
RETURNS SETOF calc.explained_candidate
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT series, stream, plant, technology, fuel, fuel_group, dimensions
        FROM calc.series
        WHERE activity = of_activity AND years @> in_year
    ),

    settings AS (
        TABLE calc.method_settings
    ),

    judged AS MATERIALIZED (
        SELECT
            s.series, m.pollutant, m.id, m.year, m.reference, m.source_id, m.source_row,
            format('the %s measurement, %s', m.year, calc.shown_measurement(m)) AS detail,
            coalesce(r.interpolate, (SELECT interpolate FROM settings)) AS interpolate,
            CASE
                WHEN m.quality = 'rejected' THEN format('the %s measurement is rejected', m.year)
                WHEN s.dimensions = '{}' AND (s.series, m.id) NOT IN (
                    SELECT series, measurement_id FROM calc.measured WHERE activity = of_activity AND year = in_year
                ) THEN 'the stream has no activity data, and takes no share of it'
                WHEN m.year = in_year THEN NULL
                WHEN r.reference_year IS NULL AND NOT r.interpolate THEN 'a rule switches implicit factors off'
                WHEN r.reference_year <> m.year THEN format('a rule names %s instead', r.reference_year)
                WHEN m.quality = 'unrepresentative' THEN 'passed over, since it is marked unrepresentative'
                WHEN lent.amount IS NULL
                    THEN format('in %s the stream has no activity to compare, or no share', m.year)
                WHEN r.reference_year = m.year THEN NULL
                WHEN NOT a.years @> m.year::integer
                    THEN format('the %s measurement is under other abatement', m.year)
                WHEN NOT lent.plausible
                    THEN format(
                        'passed over, since it is %s times what the factors give (reference_max_ratio is %s)',
                        calc.shown(round(lent.times_expected::numeric, 1)::float8),
                        (SELECT reference_max_ratio FROM settings)
                    )
                WHEN NOT lent.comparable @> in_year
                    THEN format(
                        'passed over, since its %s %s are too little beside this year''s (reference_min_share is %s)',
                        calc.shown(lent.amount), calc.base_unit(lent.dimension),
                        (SELECT reference_min_share FROM settings)
                    )
            END AS obstacle
        FROM streams AS s
        INNER JOIN input.measurements AS m
            ON
                (m.activity = of_activity OR m.activity IS NULL AND m.plant = ANY(ARRAY(SELECT plant FROM streams)))
                AND coalesce(s.plant, '') = coalesce(m.plant, '')
                AND calc.covers(m.technology, s.technology) AND calc.covers(m.fuel, s.fuel)
                AND calc.in_scope(m.scope, s.fuel_group)
        LEFT JOIN calc.reference_years AS lent
            ON lent.activity = of_activity AND (s.series, m.id) = (lent.series, lent.measurement_id)
        LEFT JOIN calc.implicit_rules AS r
            ON r.activity = of_activity AND (s.series, m.pollutant) = (r.series, r.pollutant) AND r.years @> in_year
        LEFT JOIN calc.abatement_regimes AS a
            ON a.activity = of_activity AND (s.stream, m.pollutant) = (a.stream, a.pollutant) AND a.years @> in_year
        WHERE m.value IS NOT NULL AND (m.year = in_year OR (s.plant IS NOT NULL AND s.dimensions <> '{}'))
    ),

    placed AS (
        SELECT
            *,
            max(year) FILTER (WHERE obstacle IS NULL AND year <= in_year) OVER figure AS earlier,
            min(year) FILTER (WHERE obstacle IS NULL AND year >= in_year) OVER figure AS later
        FROM judged
        WINDOW figure AS (PARTITION BY series, pollutant)
    )

    SELECT
        series, pollutant, 'measurements', id,
        calc.rank_of(CASE WHEN year = in_year THEN 'measurement' ELSE 'plant-implicit factor' END), NULL, detail,
        CASE
            WHEN is_further AND NOT is_measured THEN 'another measured year is nearer, or as near and earlier'
            ELSE obstacle
        END,
        is_further OR (is_measured AND year <> in_year), is_on_line, reference, source_id, source_row
    FROM placed
    CROSS JOIN LATERAL (
        SELECT
            CASE WHEN later - in_year < in_year - earlier THEN later ELSE coalesce(earlier, later) END AS nearest,
            (interpolate AND earlier < later AND year IN (earlier, later)) IS TRUE AS is_on_line,
            earlier IS NOT DISTINCT FROM in_year AS is_measured
    ) AS lender
    CROSS JOIN LATERAL (SELECT obstacle IS NULL AND year <> nearest AND NOT is_on_line AS is_further) AS other;
$$;

COMMENT ON FUNCTION calc.explained_measurements IS 'Each measurement of a stream, and its obstacle.';
