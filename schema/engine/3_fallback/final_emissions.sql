-- Purpose: the emissions of one activity's streams: the last word of the method. The store keeps them,
--          and engine.emissions gives them year by year.
-- Grain:   series, pollutant and candidate; `years` is where it gives the emission, and may be empty.
-- Rule:    the fallback, less what is subtracted. An imported estimate is left out where it is replaced.
CREATE OR REPLACE FUNCTION engine.final_emissions(of_activity text) RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    SELECT series, pollutant, base.years_without(e.years, replaced.years) AS years, tonnes, rate, dimension, origin
    FROM engine.with_subtractions(of_activity, engine.fallback(of_activity)) AS e
    LEFT JOIN engine.replaced_imports(of_activity) AS replaced USING (pollutant);
$$;
