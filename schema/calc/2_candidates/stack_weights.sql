-- Purpose: what a measurement can be shared by.
-- Grain:   measurement and series, for one activity.
-- Rule:    `expected` is what the stream would emit in that year by its best factor, and
--          `by_default` by its best default, with no efficiency.
CREATE OR REPLACE FUNCTION calc.stack_weights(of_activity text)
RETURNS TABLE (
    activity text, measurement_id bigint, plant text, year integer, pollutant text,
    tonnes double precision, method text, tier text, source_type text, reference text, quality text,
    scope text, series bigint, fuel text,
    expected double precision, production double precision, energy double precision, mass double precision,
    by_default double precision
)
LANGUAGE sql STABLE
AS $$
    WITH covered AS (
        SELECT * FROM calc.covered_streams WHERE activity = of_activity
    ),

    factors AS (
        SELECT series, pollutant, years, years_as_default, dimension, rate, unreduced_rate
        FROM calc.best_factors
        WHERE activity = of_activity AND pollutant = ANY(ARRAY(SELECT DISTINCT pollutant FROM covered))
    )

    SELECT
        c.*,
        abs(f.rate) * calc.quantity(s, c.year, f.dimension),
        CASE WHEN c.fuel IS NULL THEN calc.quantity(s, c.year, calc.preferred_dimension(s)) END,
        CASE WHEN c.fuel IS NOT NULL THEN calc.quantity(s, c.year, 'energy') END,
        CASE WHEN c.fuel IS NOT NULL THEN calc.quantity(s, c.year, 'mass') END,
        d.unreduced_rate * calc.quantity(s, c.year, d.dimension)
    FROM covered AS c
    INNER JOIN calc.series AS s ON s.activity = of_activity AND c.series = s.series
    LEFT JOIN factors AS f ON (c.series, c.pollutant) = (f.series, f.pollutant) AND f.years @> c.year
    LEFT JOIN factors AS d ON (c.series, c.pollutant) = (d.series, d.pollutant) AND d.years_as_default @> c.year;
$$;

COMMENT ON FUNCTION calc.stack_weights IS 'The weights of the streams under each measurement.';
