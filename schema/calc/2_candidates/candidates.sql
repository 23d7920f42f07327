-- Purpose: everything that could give a series its emission. The fallback is one ranking of these.
-- Grain:   series, pollutant and candidate, for one activity; `years` is where it could apply.
-- Rule:    measurements, implicit factors and factors. The back-test names a pollutant whose
--          measurements it takes `as_if_missing`, each in its own year.
CREATE OR REPLACE FUNCTION calc.candidates(of_activity text, pollutants text[] = NULL, as_if_missing text = NULL)
RETURNS SETOF calc.candidate
LANGUAGE sql STABLE
AS $$
    SELECT
        series, pollutant, years, rank, abatement, method, tier, source_type, factor, factor_unit,
        NULL::integer, reference, input_table, input_id, dimension, base_pollutant, rate,
        NULL::double precision, unreduced_rate, NULL::int4multirange
    FROM calc.factors
    WHERE activity = of_activity AND calc.is_among(pollutant, pollutants)
    UNION ALL
    SELECT
        series, pollutant, calc.years_between(year, year), calc.rank_of('measurement'), NULL, method,
        tier, source_type, NULL, NULL, NULL, reference, 'measurements', measurement_id,
        calc.measured_dimension(m), NULL, NULL, tonnes, NULL, NULL
    FROM calc.measured AS m
    WHERE activity = of_activity AND calc.is_among(pollutant, pollutants) AND pollutant IS DISTINCT FROM as_if_missing
    UNION ALL
    SELECT
        series, pollutant, years, calc.rank_of('plant-implicit factor'), NULL, 'plant_implicit', 'T2',
        'PS', rate * 1e6, 'g/' || calc.base_unit(dimension), reference_year, reference, 'measurements',
        measurement_id, dimension, NULL, rate, NULL, NULL, NULL
    FROM calc.implicit_factors(of_activity, pollutants)
    WHERE NOT isempty(years);
$$;

COMMENT ON FUNCTION calc.candidates IS 'Measurements, implicit factors and factors, with their rank.';
