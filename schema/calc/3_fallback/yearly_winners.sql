-- Purpose: the winners of a few pollutants, year by year, for the rules that add or subtract them.
-- Grain:   series, pollutant and year, for one activity. The particles come too, since a ratio can
--          rest on them.
-- Rule:    the mass, where one was measured; otherwise factor times activity data.
CREATE OR REPLACE FUNCTION calc.yearly_winners(of_activity text, pollutants text[], as_if_missing text = NULL)
RETURNS TABLE (
    series bigint, plant text, technology text, fuel text, fuel_group text, pollutant text, year integer,
    tonnes double precision, preferred_dimension text, winner calc.candidate
)
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT
        s.series, s.plant, s.technology, s.fuel, s.fuel_group, w.pollutant, y.year,
        calc.tonnes(w.tonnes, w.rate, calc.quantity(s, y.year, w.dimension)), calc.preferred_dimension(s), w
    FROM calc.winners(of_activity, pollutants || calc.particle_sizes(), as_if_missing) AS w
    INNER JOIN calc.series AS s ON s.activity = of_activity AND w.series = s.series
    CROSS JOIN LATERAL calc.each_year(w.years) AS y (year);
END
$$;

COMMENT ON FUNCTION calc.yearly_winners IS 'The emissions of some pollutants by year, before any subtraction.';
