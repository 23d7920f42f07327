-- Purpose: for each year to be filled, the nearest usable measured year on either side.
-- Grain:   series, pollutant and pair of reference years; `years` is where they are the neighbours.
--          One of the two is NULL where that side has none.
-- Rule:    a reference year is usable if it is plausible, comparable in size, and under the same
--          abatement. One that is not is passed over, and the next is tried. The years to be filled
--          are those with no measurement, and for the pollutants in `as_if_missing` those with one.
CREATE OR REPLACE FUNCTION calc.neighbours(of_activity text, pollutants text[] = NULL, as_if_missing text[] = '{}')
RETURNS TABLE (
    series bigint, pollutant text, years int4multirange,
    earlier_year integer, earlier_id bigint, earlier_reference text, earlier_dimension text,
    earlier_rate double precision,
    later_year integer, later_id bigint, later_reference text, later_dimension text,
    later_rate double precision
)
LANGUAGE sql STABLE
AS $$
    WITH measured AS (
        SELECT stream, pollutant, range_agg(input.period(year, year)) AS years
        FROM calc.measured
        WHERE activity = of_activity
        GROUP BY stream, pollutant
    ),

    usable AS (
        SELECT
            r.series, r.pollutant, r.reference_year, r.measurement_id, r.reference, r.dimension,
            r.tonnes / r.amount AS rate,
            CASE
                WHEN r.pollutant = ANY(as_if_missing) THEN m.years ELSE r.years - coalesce(m.years, '{}')
            END * r.comparable * coalesce(a.years, '{(,)}') AS serves
        FROM calc.reference_years AS r
        LEFT JOIN measured AS m USING (stream, pollutant)
        LEFT JOIN calc.abatement_regimes AS a
            ON
                (r.activity, r.stream, r.pollutant) = (a.activity, a.stream, a.pollutant)
                AND a.years @> r.reference_year
        WHERE r.activity = of_activity AND calc.is_among(r.pollutant, pollutants) AND r.plausible
    ),

    sides AS (
        SELECT
            *,
            serves * calc.years_between(reference_year + 1, NULL) AS forward,
            serves * calc.years_between(NULL, reference_year - 1) AS backward
        FROM usable
    ),

    nearest AS (
        SELECT
            series, pollutant, reference_year, measurement_id, reference, dimension, rate,
            forward - calc.taken(forward) OVER later AS is_earlier_for,
            backward - calc.taken(backward) OVER earlier AS is_later_for,
            calc.taken(backward) OVER later AS have_later,
            calc.taken(forward) OVER earlier AS have_earlier
        FROM sides
        WINDOW
            earlier AS (
                PARTITION BY series, pollutant ORDER BY reference_year
                ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            ),
            later AS (
                PARTITION BY series, pollutant ORDER BY reference_year DESC
                ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
            )
    )

    SELECT
        series, pollutant, e.is_earlier_for * l.is_later_for,
        e.reference_year, e.measurement_id, e.reference, e.dimension, e.rate,
        l.reference_year, l.measurement_id, l.reference, l.dimension, l.rate
    FROM nearest AS e
    INNER JOIN nearest AS l USING (series, pollutant)
    WHERE
        NOT isempty(e.is_earlier_for) AND NOT isempty(l.is_later_for)
        AND e.reference_year < l.reference_year AND e.is_earlier_for && l.is_later_for
    UNION ALL
    SELECT
        series, pollutant, is_earlier_for - have_later,
        reference_year, measurement_id, reference, dimension, rate, NULL, NULL, NULL, NULL, NULL
    FROM nearest
    WHERE NOT is_earlier_for <@ have_later
    UNION ALL
    SELECT
        series, pollutant, is_later_for - have_earlier,
        NULL, NULL, NULL, NULL, NULL, reference_year, measurement_id, reference, dimension, rate
    FROM nearest
    WHERE NOT is_later_for <@ have_earlier;
$$;

COMMENT ON FUNCTION calc.neighbours IS 'The nearest usable measured year before and after each year to be filled.';
