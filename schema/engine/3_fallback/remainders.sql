-- Purpose: an emission total that includes the plants must not count them again.
-- Grain:   measurement with includes_plants, for one activity; `kept` is the fraction of it that is
--          left for the streams with no plant.
-- Rule:    the plants' emissions of that activity, year and pollutant, however obtained and net of
--          recoveries, are subtracted, for the technology, fuel and scope that the total covers.
CREATE OR REPLACE FUNCTION engine.remainders(of_activity text, gross engine.candidate[] = NULL)
RETURNS TABLE (
    measurement_id bigint, pollutant text, year integer, total double precision,
    plants double precision, kept double precision
)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
#variable_conflict use_column
DECLARE
    totalled constant text[] := ARRAY(
        SELECT DISTINCT pollutant FROM engine.measurements WHERE activity = of_activity AND includes_plants
    );
BEGIN
    IF totalled = '{}' THEN
        RETURN;
    END IF;
    gross := coalesce(gross, engine.fallback(of_activity));
    RETURN QUERY
    WITH inside AS (
        SELECT
            m.measurement_id, pollutant, year, m.tonnes AS total,
            sum((e.tonnes * coalesce(r.kept, 1))::numeric)::float8 AS plants
        FROM engine.measurements AS m
        INNER JOIN engine.by_year(of_activity, gross) AS e USING (pollutant, year)
        LEFT JOIN engine.recovered(of_activity, gross) AS r USING (series, pollutant, year)
        WHERE
            m.activity = of_activity AND m.includes_plants AND m.tonnes >= 0
            AND e.pollutant = ANY(totalled) AND e.plant IS NOT NULL
            AND base.covers(m.technology, e.technology) AND base.covers(m.fuel, e.fuel)
            AND engine.in_scope(m.scope, e.fuel_group)
        GROUP BY m.measurement_id, pollutant, year, m.tonnes
    )
    SELECT *, coalesce(base.remainder(total, plants) / nullif(total, 0), 0) FROM inside;
END
$$;
