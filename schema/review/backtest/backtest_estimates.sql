-- Purpose: what the fallback would have given for each of a plant's measurements, had it been missing.
-- Grain:   measurement and series, for one activity.
-- Rule:    the fallback is run again for each measured pollutant, without its measurements. Every other
--          year can still be a reference year, and the measurements of other pollutants stay.
--          `by_default` is what the best default per unit of activity gives, with no efficiency.
CREATE OR REPLACE FUNCTION review.backtest_estimates(of_activity text)
RETURNS TABLE (
    measurement_id bigint, series bigint, plant text, year integer, pollutant text, measured double precision,
    estimated double precision, method text, by_default double precision
)
LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan SET enable_nestloop = off SET enable_mergejoin = off SET jit = off
AS $$
#variable_conflict use_column
DECLARE
    tested text;
    candidates engine.candidate[];
    gross engine.candidate[];
    defaults engine.candidate[];
BEGIN
    FOR tested IN SELECT DISTINCT pollutant FROM engine.measured WHERE activity = of_activity AND plant IS NOT NULL LOOP
        candidates := coalesce(candidates, ARRAY(SELECT c FROM engine.candidates(of_activity) AS c));
        gross := engine.fallback(of_activity, ARRAY(
            SELECT c FROM unnest(candidates) AS c
            WHERE CASE
                WHEN pollutant = tested THEN (origin).rank <> engine.points('measurement')
                -- Only these can bear on another pollutant.
                ELSE
                    pollutant = ANY(base.particle_sizes())
                    OR pollutant IN (SELECT pollutant FROM ref.pollutants WHERE part_of = tested)
            END
        ));
        defaults := ARRAY(SELECT c FROM unnest(candidates) AS c
            WHERE pollutant = tested AND (origin).method = 'default_factor');
        RETURN QUERY
        SELECT
            m.measurement_id, m.series, m.plant, m.year, m.pollutant, m.tonnes,
            engine.tonnes(e.tonnes, e.rate, engine.measured_quantity(m, e.dimension)) * coalesce(r.kept, 1),
            (e.origin).method, (d.origin).unreduced_rate * engine.measured_quantity(m, d.dimension)
        FROM engine.measured AS m
        LEFT JOIN unnest(gross) AS e ON (m.series, m.pollutant) = (e.series, e.pollutant) AND e.years @> m.year
        LEFT JOIN engine.recovered(of_activity, gross) AS r
            ON (m.series, m.pollutant, m.year) = (r.series, r.pollutant, r.year)
        LEFT JOIN engine.winners(defaults) AS d ON m.series = d.series AND d.years @> m.year
        WHERE (m.activity, m.pollutant) = (of_activity, tested) AND m.plant IS NOT NULL;
    END LOOP;
END
$$;
