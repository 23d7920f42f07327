-- Purpose: some winners year by year, beside their streams, for the rules that add or subtract them.
-- Grain:   series, pollutant and year, for one activity.
-- Rule:    see engine.tonnes.
CREATE OR REPLACE FUNCTION engine.by_year(of_activity text, winners engine.candidate[])
RETURNS TABLE (
    series bigint, plant text, technology text, fuel text, fuel_group text, pollutant text, year integer,
    tonnes double precision, dimension text, preferred_dimension text, origin engine.origin
)
LANGUAGE sql STABLE
AS $$
    SELECT
        s.series, s.plant, s.technology, s.fuel, s.fuel_group, w.pollutant, y.year,
        engine.tonnes(w.tonnes, w.rate, engine.quantity(s, y.year, w.dimension)), w.dimension, s.dimension, w.origin
    FROM unnest(winners) AS w
    INNER JOIN engine.series AS s ON s.activity = of_activity AND w.series = s.series
    CROSS JOIN LATERAL base.each_year(w.years) AS y (year);
$$;
