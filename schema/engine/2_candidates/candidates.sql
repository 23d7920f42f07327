-- Purpose: everything that could give a series its emission. The fallback is one ranking of these.
-- Grain:   series, pollutant and candidate, for one activity; `years` is where it could apply.
-- Rule:    the measurements, the factors that they imply, and all other factors.
CREATE OR REPLACE FUNCTION engine.candidates(of_activity text) RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    SELECT
        series, pollutant, base.years_between(year, year) AS years, tonnes, NULL::float8 AS rate, dimension,
        engine.new_origin(
            rank => engine.points('measurement'), method => method, tier => tier, source_type => source_type,
            input_table => 'measurements', input_id => measurement_id, reference => reference
        ) AS origin
    FROM engine.measured
    WHERE activity = of_activity
    UNION ALL
    SELECT
        series, pollutant, years, NULL AS tonnes, (implied).rate, (implied).dimension,
        engine.new_origin(
            rank => engine.points('plant-implicit factor'), method => 'plant_implicit', tier => 'T2',
            source_type => 'PS', factor => (implied).rate * 1e6,
            factor_unit => 'g/' || base.base_unit((implied).dimension),
            reference_year => (implied).year, input_table => 'measurements', input_id => (implied).measurement_id,
            reference => (implied).reference
        ) AS origin
    FROM engine.implicit_factors(of_activity)
    UNION ALL
    SELECT series, pollutant, years, tonnes, rate, dimension, origin
    FROM engine.factors
    WHERE activity = of_activity;
$$;
