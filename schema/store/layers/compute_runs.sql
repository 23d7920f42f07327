-- Purpose: calc.outcomes, packed with their series. Read the result through calc.results, or year
--          by year through calc.emissions.
-- Grain:   series that has any emission.
-- Rule:    a run is consecutive years with one winner. Stored biogenic CO2 belongs to no stream, and
--          is packed as a series that only this layer has.
CREATE OR REPLACE FUNCTION calc.compute_runs(of_activities text[]) RETURNS SETOF store.runs
LANGUAGE plpgsql STABLE
AS $$
BEGIN
    RETURN QUERY
    SELECT computed.* FROM unnest(of_activities) AS of_activity, LATERAL (
        WITH packed AS (
            SELECT
                series, calc.all_of(runs ORDER BY is_gas DESC) AS runs, sum(cardinality(runs) * is_gas::int) AS gases,
                calc.all_of(displaced ORDER BY is_gas DESC) AS displaced
            FROM (
                SELECT
                    series, pollutant IN (SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF') AS is_gas,
                    array_agg(ROW(
                        pollutant, lower(run), upper(run) - 1, dimension, rate, tonnes, method, tier, source_type,
                        factor, factor_unit, reference_year, reference, input_table, input_id
                    )::store.run) FILTER (WHERE run IS NOT NULL) AS runs,
                    array_agg(ROW(pollutant, displaced_run, method, dimension, rate, tonnes)::store.estimate)
                        FILTER (WHERE displaced_run IS NOT NULL) AS displaced
                FROM (SELECT *, unnest(years) AS run, unnest(displaced) AS displaced_run FROM calc.outcomes(of_activity)) AS won
                GROUP BY series, is_gas
            ) AS parts
            GROUP BY series
        )

        SELECT
            s.activity, s.series, s.stream, s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.filled,
            s.dimensions, s.years, s.year_list, s.amounts, p.runs, s.data_stream, s.portion, s.fraction,
            p.gases::integer, p.displaced
        FROM calc.series AS s
        INNER JOIN packed AS p ON s.activity = of_activity AND s.series = p.series AND p.runs IS NOT NULL
        UNION ALL
        SELECT
            of_activity, stream, stream, plant, NULL, NULL, NULL, NULL, NULL, '{}',
            range_agg(input.period(year, year)), array_agg(year ORDER BY year), array_agg(ARRAY[NULL::float8]),
            array_agg(ROW(
                pollutant, year, year, NULL, NULL, tonnes, 'recovery', CASE WHEN plant IS NOT NULL THEN 'T3' END,
                CASE WHEN plant IS NULL THEN 'CS' ELSE 'PS' END, NULL, NULL, NULL, reference, 'recoveries', recovery_id
            )::store.run),
            stream, 'stored', 1, count(*)::integer, NULL
        FROM calc.stored_biogenic
        CROSS JOIN LATERAL calc.stream_id(activity, plant, NULL, NULL, NULL, 'stored') AS stream
        WHERE activity = of_activity
        GROUP BY stream, plant
        OFFSET 0
    ) AS computed;
END
$$;

COMMENT ON FUNCTION calc.compute_runs IS 'Computes the emissions of some activities, by run of years.';
