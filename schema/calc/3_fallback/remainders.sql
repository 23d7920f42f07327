-- Purpose: an emission total that includes the plants must not count them again.
-- Grain:   measurement with includes_plants, for one activity; `kept` is the fraction of it that is
--          left for the streams with no plant.
-- Rule:    the plants' emissions of that activity, year and pollutant, however obtained and net of
--          recoveries, are subtracted, for the technology, fuel and scope that the total covers.
CREATE OR REPLACE FUNCTION calc.remainders(of_activity text)
RETURNS TABLE (
    measurement_id bigint, pollutant text, year integer, total double precision,
    plants double precision, kept double precision
)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
#variable_conflict use_column
DECLARE
    pollutants constant text[] := ARRAY(
        SELECT DISTINCT pollutant FROM calc.measurements WHERE activity = of_activity AND includes_plants
    );
BEGIN
    IF pollutants = '{}' THEN
        RETURN;
    END IF;
    RETURN QUERY
    WITH emitted AS (
        SELECT series, pollutant, year, e.tonnes * coalesce(r.kept, 1) AS tonnes
        FROM calc.yearly_winners(of_activity, pollutants) AS e
        LEFT JOIN calc.recovered(of_activity) AS r USING (series, pollutant, year)
        UNION ALL
        SELECT series, pollutant, lower(years), tonnes FROM calc.pah_sums(of_activity)
    ),

    inside AS (
        SELECT m.measurement_id, m.pollutant, m.year, m.tonnes AS total, sum(e.tonnes::numeric)::float8 AS plants
        FROM calc.measurements AS m
        INNER JOIN emitted AS e ON (m.year, m.pollutant) = (e.year, e.pollutant)
        INNER JOIN calc.series AS s ON s.activity = of_activity AND e.series = s.series
        WHERE
            m.activity = of_activity AND m.includes_plants AND m.tonnes >= 0 AND s.plant IS NOT NULL
            AND calc.covers(m.technology, s.technology) AND calc.covers(m.fuel, s.fuel)
            AND calc.in_scope(m.scope, s.fuel_group)
        GROUP BY m.measurement_id, m.pollutant, m.year, m.tonnes
    )

    SELECT *, coalesce(calc.remainder(total, plants) / nullif(total, 0), 0) FROM inside;
END
$$;

COMMENT ON FUNCTION calc.remainders IS 'What is left of each emission total once its plants are taken out.';
