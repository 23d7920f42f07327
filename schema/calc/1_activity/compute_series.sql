-- Purpose: the streams of one activity, packed so that factors can be chosen per period and not
--          per year. Read the result through calc.series.
-- Grain:   series: the years in which a stream has the same dimensions, obtained the same way.
--          Most streams are one series.
-- Rule:    fuel prefers energy, then mass; production prefers mass. A measurement that covers no
--          activity data still counts, so it gets a series of its own, with no dimensions.
CREATE OR REPLACE FUNCTION calc.compute_series(of_activity text) RETURNS SETOF store.series
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    WITH running AS (
        SELECT
            stream, year, plant, province, technology, fuel, filled,
            array_agg(dimension ORDER BY preference, dimension COLLATE "C") AS dimensions,
            array_agg(amount ORDER BY preference, dimension COLLATE "C") AS amounts
        FROM calc.quantities(of_activity)
        CROSS JOIN LATERAL (
            SELECT CASE
                WHEN dimension = 'energy' AND fuel IS NOT NULL THEN 1
                WHEN dimension = 'mass' THEN 2
                ELSE 3
            END
        ) AS ranked (preference)
        GROUP BY stream, year, plant, province, technology, fuel, filled
    ),

    measured_only AS (
        SELECT
            input.fingerprint(of_activity, m.plant, NULL, m.technology, m.fuel),
            m.year, m.plant, NULL, m.technology, m.fuel, NULL,
            '{}'::text[], '{NULL}'::double precision[]
        FROM (
            SELECT DISTINCT plant, technology, fuel, year
            FROM calc.measurements
            WHERE activity = of_activity
        ) AS m
        WHERE NOT EXISTS (
            SELECT FROM running AS r
            WHERE
                coalesce(m.plant, '') = coalesce(r.plant, '') AND m.year = r.year
                AND calc.covers(m.technology, r.technology) AND calc.covers(m.fuel, r.fuel)
        )
    )

    SELECT
        of_activity, input.fingerprint(s.stream::text, min(s.year)::text), s.stream,
        s.plant, s.province, s.technology, s.fuel,
        (SELECT fuel_group FROM ref.fuels WHERE fuel = s.fuel), s.filled, s.dimensions,
        range_agg(input.period(s.year, s.year)),
        array_agg(s.year ORDER BY s.year),
        array_agg(s.amounts ORDER BY s.year)
    FROM (SELECT * FROM running UNION ALL SELECT * FROM measured_only) AS s
    GROUP BY s.stream, s.plant, s.province, s.technology, s.fuel, s.filled, s.dimensions;
END
$$;

COMMENT ON FUNCTION calc.compute_series IS 'Computes the series of one activity from the inputs.';
