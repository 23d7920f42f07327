-- Purpose: the winners of one activity, with each ratio applied.
-- Grain:   series, pollutant and candidate; `years` is where it wins.
-- Rule:    a ratio applies to its base pollutant's winner, however obtained. Chains (TSP, PM10,
--          PM2.5, BC) resolve link by link. A list of pollutants must hold their bases too.
--          A displaced ratio is applied too, but what is displaced is the base of nothing.
CREATE OR REPLACE FUNCTION calc.winners(of_activity text, pollutants text[] = NULL, as_if_missing text = NULL)
RETURNS SETOF calc.candidate
LANGUAGE sql STABLE
AS $$
    WITH RECURSIVE won AS (
        SELECT * FROM calc.ranked(of_activity, pollutants, as_if_missing)
    ),

    particles AS (
        SELECT scaled.*
        FROM (SELECT array_agg(won::calc.candidate) AS won FROM won WHERE pollutant = ANY(calc.particle_sizes())) AS dust
        CROSS JOIN LATERAL calc.scaled_particles(of_activity, dust.won) AS scaled
        WHERE NOT isempty(scaled.years) OR scaled.displaced IS NOT NULL
    ),

    every AS NOT MATERIALIZED (
        SELECT * FROM won WHERE pollutant <> ALL(calc.particle_sizes())
        UNION ALL
        TABLE particles
    ),

    ratios AS (
        SELECT * FROM every WHERE base_pollutant IS NOT NULL
    ),

    chains AS (
        SELECT * FROM particles
        WHERE
            EXISTS (TABLE ratios)
            AND base_pollutant IS NULL AND (series, pollutant) IN (SELECT series, base_pollutant FROM ratios)
        UNION ALL
        SELECT
            r.series, r.pollutant, r.years * base.years, r.rank, r.abatement, r.method, r.tier,
            r.source_type, r.factor, r.factor_unit, NULL, r.reference, r.input_table, r.input_id,
            base.dimension, r.base_pollutant, r.rate * base.rate, r.rate * base.tonnes, NULL,
            r.displaced * base.years
        FROM chains AS base
        INNER JOIN ratios AS r ON (base.series, base.pollutant) = (r.series, r.base_pollutant)
        WHERE r.years && base.years OR r.displaced && base.years
    )

    SELECT * FROM every WHERE base_pollutant IS NULL
    UNION ALL
    SELECT * FROM chains WHERE base_pollutant IS NOT NULL;
$$;

COMMENT ON FUNCTION calc.winners IS 'The winning candidates of one activity, with their years.';
