-- Purpose: the sum behind each emission, in words.
-- Grain:   stream and pollutant, for one activity and year.
-- Rule:    it restates the stored operands; the result is the figure itself, never worked out again.
--          For stored biogenic CO2 see review.explain_stored.
CREATE OR REPLACE FUNCTION review.explained_arithmetic(of_activity text, in_year integer)
RETURNS TABLE (
    series bigint, pollutant text, method text, input_table text, input_id bigint,
    tonnes double precision, dimension text, base_pollutant text, detail text
)
LANGUAGE sql STABLE
AS $$
    WITH emitted AS (
        SELECT
            series, pollutant, method, input_table, input_id, tonnes, amount, dimension, factor, factor_unit, reference,
            CASE WHEN method = 'ratio' THEN substr(factor_unit, length('% of ') + 1) END AS base_pollutant
        FROM engine.emissions
        WHERE activity = of_activity AND year = in_year AND method <> 'recovery'
    ),

    -- Where a figure rests on a measurement: what that gave, and how it reaches this stream and year.
    measured AS MATERIALIZED (
        SELECT
            e.series, e.pollutant,
            CASE
                WHEN e.method = 'plant_implicit' THEN NULL
                WHEN rest.plants IS NULL THEN review.measurement_text(given) || ' ' || e.method
                ELSE format('(%s reported − %s t at the plants)',
                    review.measurement_text(given), base.figure_text(rest.plants))
            END AS mass,
            CASE
                WHEN e.method <> 'plant_implicit'
                    THEN ' × ' || base.figure_text(100 * m.share) || '%, its share by ' || m.basis
                WHEN used.ends IS NOT NULL THEN format(
                    ' (on the line from %s g/%s in %s to %s g/%s in %s)',
                    base.figure_text(1e6 * (ends[1]).rate), base.base_unit((ends[1]).dimension), (ends[1]).year,
                    base.figure_text(1e6 * (ends[2]).rate), base.base_unit((ends[2]).dimension), (ends[2]).year
                )
                ELSE format(
                    ' (%s t measured in %s ÷ %s %s)', base.figure_text(reference.tonnes), reference.reference_year,
                    base.figure_text(reference.amount), base.base_unit((reference.implied).dimension)
                )
            END AS derivation
        FROM emitted AS e
        INNER JOIN input.measurements AS given
            ON
                given.id = ANY(ARRAY(SELECT input_id FROM emitted WHERE input_table = 'measurements'))
                AND (e.input_table, e.input_id) = ('measurements', given.id)
        LEFT JOIN engine.measured AS m
            ON m.activity = of_activity AND m.year = in_year AND (e.series, given.id) = (m.series, m.measurement_id)
        LEFT JOIN engine.reference_years AS reference
            ON reference.activity = of_activity AND (e.series, given.id) = (reference.series, reference.measurement_id)
        LEFT JOIN engine.implicit_factors(of_activity) AS used
            ON (e.series, e.pollutant) = (used.series, used.pollutant) AND used.years @> in_year
        LEFT JOIN engine.remainders(of_activity) AS rest ON given.id = rest.measurement_id
    )

    SELECT
        e.series, e.pollutant, e.method, e.input_table, e.input_id, e.tonnes, e.dimension, e.base_pollutant,
        concat(
            CASE
                WHEN e.method = 'sum' THEN 'the sum of the species'
                WHEN e.method = 'ratio'
                    THEN format('%s %s × %s t',
                        base.figure_text(e.factor), e.factor_unit, base.figure_text(whole.tonnes))
                WHEN e.method IN ('measured', 'reported') THEN m.mass
                ELSE format(
                    '%s %s × %s %s',
                    base.figure_text(e.amount), base.base_unit(e.dimension), base.figure_text(e.factor), e.factor_unit
                )
            END,
            m.derivation,
            ' − ' || base.figure_text(taken.tonnes) || ' t recovered',
            ' = ', base.figure_text(e.tonnes), ' t'
        )
    FROM emitted AS e
    LEFT JOIN measured AS m ON (e.series, e.pollutant) = (m.series, m.pollutant)
    LEFT JOIN emitted AS whole ON (e.series, e.base_pollutant) = (whole.series, whole.pollutant)
    LEFT JOIN engine.recovered(of_activity) AS taken
        ON (e.series, e.pollutant, in_year) = (taken.series, taken.pollutant, taken.year);
$$;
