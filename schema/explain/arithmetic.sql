-- Purpose: the sum behind each emission, in words.
-- Grain:   stream and pollutant, for one activity and year.
-- Rule:    it restates the stored operands; the result is the figure itself, never worked out again.
--          For stored biogenic CO2 see calc.explain_stored.
CREATE OR REPLACE FUNCTION calc.explained_arithmetic(of_activity text, in_year integer)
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
        FROM calc.emissions
        WHERE activity = of_activity AND year = in_year AND method <> 'recovery'
    ),

    -- Where a figure rests on a measurement: what that gave, and how it reaches this stream and year.
    measured AS MATERIALIZED (
        SELECT
            e.series, e.pollutant,
            CASE
                WHEN e.method = 'plant_implicit' THEN NULL
                WHEN rest.plants IS NULL THEN calc.shown_measurement(given) || ' ' || e.method
                ELSE format('(%s reported − %s t at the plants)', calc.shown_measurement(given), calc.shown(rest.plants))
            END AS mass,
            CASE
                WHEN e.method <> 'plant_implicit'
                    THEN ' × ' || calc.shown(100 * m.share) || '%, its share by ' || m.basis
                WHEN e.reference = line.reference THEN line.words
                ELSE format(
                    ' (%s t measured in %s ÷ %s %s)', calc.shown(lent.tonnes), lent.reference_year,
                    calc.shown(lent.amount), calc.base_unit(lent.dimension)
                )
            END AS derivation
        FROM emitted AS e
        INNER JOIN input.measurements AS given
            ON
                given.id = ANY(ARRAY(SELECT input_id FROM emitted WHERE input_table = 'measurements'))
                AND (e.input_table, e.input_id) = ('measurements', given.id)
        LEFT JOIN calc.measured AS m
            ON m.activity = of_activity AND m.year = in_year AND (e.series, given.id) = (m.series, m.measurement_id)
        LEFT JOIN calc.reference_years AS lent
            ON lent.activity = of_activity AND (e.series, given.id) = (lent.series, lent.measurement_id)
        LEFT JOIN calc.explained_interpolations(of_activity, in_year) AS line
            ON (e.series, e.pollutant) = (line.series, line.pollutant)
        LEFT JOIN calc.remainders(of_activity) AS rest ON given.id = rest.measurement_id
    )

    SELECT
        e.series, e.pollutant, e.method, e.input_table, e.input_id, e.tonnes, e.dimension, e.base_pollutant,
        concat(
            CASE
                WHEN e.method = 'sum' THEN 'the sum of the species'
                WHEN e.method = 'ratio'
                    THEN format('%s %s × %s t', calc.shown(e.factor), e.factor_unit, calc.shown(base.tonnes))
                WHEN e.method IN ('measured', 'reported') THEN m.mass
                ELSE format(
                    '%s %s × %s %s',
                    calc.shown(e.amount), calc.base_unit(e.dimension), calc.shown(e.factor), e.factor_unit
                )
            END,
            m.derivation,
            ' − ' || calc.shown(taken.tonnes) || ' t recovered',
            ' = ', calc.shown(e.tonnes), ' t'
        )
    FROM emitted AS e
    LEFT JOIN measured AS m ON (e.series, e.pollutant) = (m.series, m.pollutant)
    LEFT JOIN emitted AS base ON (e.series, e.base_pollutant) = (base.series, base.pollutant)
    LEFT JOIN calc.recovered(of_activity) AS taken
        ON (e.series, e.pollutant, in_year) = (taken.series, taken.pollutant, taken.year);
$$;

COMMENT ON FUNCTION calc.explained_arithmetic IS 'Each emission as a sum with its units.';
