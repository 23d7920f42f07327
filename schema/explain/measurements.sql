-- Purpose: why each measurement of a stream did or did not serve a year.
-- Grain:   series and measurement that covers the stream, in that year or another.
-- Rule:    `obstacle` is NULL for the year's own measurement, and for a year that lends its factor.
--          `is_routine` marks one that nothing is wrong with: it is only further away.
CREATE OR REPLACE FUNCTION calc.explained_measurements(of_activity text, in_year integer)
RETURNS TABLE (
    series bigint, pollutant text, input_id bigint, rank integer, detail text, obstacle text,
    is_routine boolean, is_other_end boolean
)
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT * FROM calc.series_years WHERE activity = of_activity AND year = in_year
    ),

    given AS (
        SELECT * FROM input.measurements WHERE activity = of_activity
        UNION ALL
        SELECT * FROM input.measurements WHERE activity IS NULL AND plant = ANY(ARRAY(SELECT plant FROM streams))
    ),

    lines AS MATERIALIZED (
        SELECT * FROM calc.neighbours(of_activity)
        WHERE
            in_year BETWEEN first_year AND last_year
            AND (
                (SELECT interpolate FROM calc.method_settings)
                OR EXISTS (SELECT FROM input.implicit_rules WHERE activity = of_activity AND interpolate)
            )
    ),

    judged AS (
        SELECT
            y.series, m.pollutant, m.id, m.year,
            format('the %s measurement, %s', m.year, calc.shown_measurement(m)) AS detail,
            m.year IN ((n.earlier).year, (n.later).year) AND m.id = lent.measurement_id
            AND (n.earlier).year + (n.later).year IS NOT NULL
            AND coalesce(r.interpolate, (SELECT interpolate FROM calc.method_settings)) AS is_on_line,
            m.id = i.measurement_id AS lends,
            CASE
                WHEN m.quality = 'rejected' THEN format('the %s measurement is rejected', m.year)
                WHEN m.year = y.year OR m.id = i.measurement_id THEN NULL
                WHEN r.reference_year IS NULL AND NOT r.interpolate THEN 'a rule switches implicit factors off'
                WHEN r.reference_year <> m.year THEN format('a rule names %s instead', r.reference_year)
                WHEN m.quality = 'unrepresentative' THEN 'passed over, since it is marked unrepresentative'
                WHEN lent.amount IS NULL
                    THEN format('in %s the stream has no activity to compare, or no share', m.year)
                WHEN NOT a.years @> m.year::integer
                    THEN format('the %s measurement is under other abatement', m.year)
                WHEN r.reference_year = m.year THEN NULL
                WHEN NOT lent.plausible
                    THEN format(
                        'passed over, since it is %s times what the factors give (reference_max_ratio is %s)',
                        calc.shown(round(lent.times_expected::numeric, 1)::float8),
                        (SELECT reference_max_ratio FROM calc.method_settings)
                    )
                WHEN NOT lent.comparable @> y.year
                    THEN format(
                        'passed over, since its %s %s are too little beside this year''s (reference_min_share is %s)',
                        calc.shown(lent.amount), calc.base_unit(lent.dimension),
                        (SELECT reference_min_share FROM calc.method_settings)
                    )
            END AS obstacle,
            EXISTS (
                SELECT FROM calc.measured AS own
                WHERE (own.activity, own.year, own.series, own.pollutant) = (of_activity, in_year, y.series, m.pollutant)
            ) AS is_measured
        FROM streams AS y
        INNER JOIN input.measurements AS m
            ON
                m.id = ANY(ARRAY(SELECT id FROM given)) AND coalesce(y.plant, '') = coalesce(m.plant, '')
                AND calc.covers(m.technology, y.technology) AND calc.covers(m.fuel, y.fuel)
                AND calc.in_scope(m.scope, y.fuel_group)
        LEFT JOIN calc.reference_years AS lent
            ON lent.activity = of_activity AND (y.series, m.id) = (lent.series, lent.measurement_id)
        LEFT JOIN calc.implicit_factors(of_activity) AS i
            ON (y.series, m.pollutant) = (i.series, i.pollutant) AND i.years @> y.year
        LEFT JOIN lines AS n ON (y.series, m.pollutant) = (n.series, n.pollutant)
        LEFT JOIN calc.implicit_rules AS r
            ON r.activity = of_activity AND (y.series, m.pollutant) = (r.series, r.pollutant) AND r.years @> y.year
        LEFT JOIN calc.abatement_regimes AS a
            ON a.activity = of_activity AND (y.stream, m.pollutant) = (a.stream, a.pollutant) AND a.years @> y.year
        WHERE
            m.value IS NOT NULL
            AND (m.year = y.year OR (y.plant IS NOT NULL AND y.dimensions <> '{}'))
    )

    SELECT
        series, pollutant, id,
        calc.rank_of(CASE WHEN year = in_year THEN 'measurement' ELSE 'plant-implicit factor' END), detail,
        CASE
            WHEN obstacle IS NOT NULL OR year = in_year OR is_measured OR lends OR is_on_line THEN obstacle
            ELSE 'another measured year is nearer, or as near and earlier'
        END,
        year <> in_year AND (is_measured OR (obstacle IS NULL AND (lends OR is_on_line) IS NOT TRUE)),
        coalesce(is_on_line, FALSE)
    FROM judged;
$$;

COMMENT ON FUNCTION calc.explained_measurements IS 'Each measurement of a stream, and its obstacle.';
