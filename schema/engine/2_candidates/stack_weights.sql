-- Purpose: what a measurement can be shared by.
-- Grain:   measurement and series, for one activity.
-- Rule:    `expected` is what the stream would emit in that year by its best factor.
CREATE OR REPLACE FUNCTION engine.stack_weights(of_activity text)
RETURNS TABLE (
    activity text, measurement_id bigint, plant text, year integer, pollutant text,
    tonnes double precision, method text, tier text, source_type text, reference text, quality text,
    scope text, series bigint, fuel text,
    expected double precision, production double precision, energy double precision, mass double precision
)
LANGUAGE sql STABLE
AS $$
    WITH covered AS (
        SELECT * FROM engine.covered_streams WHERE activity = of_activity
    )

    SELECT
        c.*,
        abs(f.rate) * engine.quantity(s, c.year, f.dimension),
        CASE WHEN c.fuel IS NULL THEN engine.quantity(s, c.year, s.dimension) END,
        CASE WHEN c.fuel IS NOT NULL THEN engine.quantity(s, c.year, 'energy') END,
        CASE WHEN c.fuel IS NOT NULL THEN engine.quantity(s, c.year, 'mass') END
    FROM covered AS c
    INNER JOIN engine.series AS s ON s.activity = of_activity AND c.series = s.series
    LEFT JOIN engine.best_factors(of_activity, ARRAY(SELECT DISTINCT pollutant FROM covered)) AS f
        ON (c.series, c.pollutant) = (f.series, f.pollutant) AND f.years @> c.year;
$$;
