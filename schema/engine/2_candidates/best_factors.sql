-- Purpose: what a stream would emit if it had never been measured, per unit of activity. It shares
--          a stack, tells an absurd measurement, and gives the ratio of two sizes of particle.
-- Grain:   series, pollutant and factor, for one activity; `years` is where it is the best.
-- Rule:    the winners among the factors alone, ratios aside.
CREATE OR REPLACE FUNCTION engine.best_factors(of_activity text, pollutants text[]) RETURNS SETOF engine.candidate
LANGUAGE plpgsql STABLE
AS $$
DECLARE
    factors constant engine.candidate[] := ARRAY(
        SELECT (series, pollutant, years, tonnes, rate, dimension, origin)::engine.candidate
        FROM engine.factors
        WHERE
            activity = of_activity AND pollutant = ANY(pollutants) AND (origin).base_pollutant IS NULL
            AND pollutants <> '{}'
    );
BEGIN
    RETURN QUERY SELECT * FROM engine.winners(factors);
END
$$;
