-- Purpose: engine.final_emissions, packed with their series. Read the result through engine.runs,
--          or year by year through engine.emissions.
-- Grain:   series that has any emission.
-- Rule:    a run is consecutive years with one winner. Stored biogenic CO2 belongs to no stream, and
--          is packed as a series that only this layer has.
CREATE OR REPLACE FUNCTION store.compute_runs(of_activities text[]) RETURNS SETOF store.runs
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        WITH packed AS (
            SELECT
                series,
                array_agg(ROW(
                    pollutant, lower(run), upper(run) - 1, dimension, rate, tonnes, (origin).method, (origin).tier,
                    (origin).source_type, (origin).factor, (origin).factor_unit, (origin).reference_year,
                    (origin).reference, (origin).input_table, (origin).input_id
                )::store.run) AS runs
            FROM (SELECT *, unnest(years) AS run FROM engine.final_emissions(of_activity)) AS won
            GROUP BY series
        )

        SELECT
            s.activity, s.series, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled,
            s.dimensions, s.years, s.year_list, s.amounts, p.runs, s.data_stream, s.portion, s.fraction
        FROM engine.series AS s
        INNER JOIN packed AS p ON s.activity = of_activity AND s.series = p.series
        UNION ALL
        SELECT
            of_activity, stream, stream, plant, NULL, NULL, NULL, NULL, NULL, '{}',
            range_agg(input.period(year, year)), array_agg(year ORDER BY year), array_agg(ARRAY[NULL::float8]),
            array_agg(ROW(
                pollutant, year, year, NULL, NULL, tonnes, 'recovery', CASE WHEN plant IS NOT NULL THEN 'T3' END,
                CASE WHEN plant IS NULL THEN 'CS' ELSE 'PS' END, NULL, NULL, NULL, reference, 'recoveries', recovery_id
            )::store.run),
            stream, 'stored', 1
        FROM engine.stored_biogenic
        WHERE activity = of_activity
        GROUP BY stream, plant
        OFFSET 0
    ) AS computed;
END
$$;
