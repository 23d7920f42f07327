-- Purpose: everything in one activity that can have an emission.
-- Grain:   stream, portion, year and dimension.
-- Rule:    what has activity data. A measurement that covers none still counts, so it gets a stream
--          of its own, with no quantity; that of a fossil figure is never biomass.
CREATE OR REPLACE FUNCTION engine.streams(of_activity text)
RETURNS TABLE (
    data_stream bigint, portion text, fraction double precision, plant text, province text,
    technology text, fuel text, fuel_group text, year integer, filled text, dimension text,
    amount double precision
)
LANGUAGE sql STABLE
AS $$
    WITH running AS (
        SELECT * FROM engine.fuel_portions(of_activity)
    )

    SELECT * FROM running
    UNION ALL
    SELECT DISTINCT
        engine.stream_id(of_activity, m.plant, NULL, m.technology, m.fuel), nullif(m.scope, 'total'),
        1, m.plant, NULL, m.technology, m.fuel,
        CASE WHEN engine.in_scope(m.scope, f.fuel_group) THEN f.fuel_group END,
        m.year, NULL, NULL, NULL::double precision
    FROM engine.measurements AS m
    LEFT JOIN ref.fuels AS f ON m.fuel = f.fuel
    WHERE
        m.activity = of_activity
        AND NOT EXISTS (
            SELECT FROM running AS r
            WHERE
                coalesce(m.plant, '') = coalesce(r.plant, '') AND m.year = r.year
                AND base.covers(m.technology, r.technology) AND base.covers(m.fuel, r.fuel)
                AND engine.in_scope(m.scope, r.fuel_group)
        );
$$;
