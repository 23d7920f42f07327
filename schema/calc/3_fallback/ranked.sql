-- Purpose: the fallback itself, for one activity.
-- Grain:   series, pollutant and candidate; `years` is where it wins, and `displaced` where it would
--          but for a measurement.
-- Rule:    a candidate wins the years that no better one has. A ratio competes like any other, but
--          only in years in which the stream has its base pollutant.
CREATE OR REPLACE FUNCTION calc.ranked(of_activity text, pollutants text[], as_if_missing text)
RETURNS SETOF calc.candidate
LANGUAGE sql STABLE
AS $$
    WITH RECURSIVE candidates AS (
        SELECT * FROM calc.candidates(of_activity, pollutants, as_if_missing)
    ),

    ratios AS (
        SELECT series, pollutant, base_pollutant, years FROM candidates WHERE base_pollutant IS NOT NULL
    ),

    -- The years in which a base pollutant has an emission, whoever gives it.
    reached AS (
        SELECT series, pollutant, range_agg(years) AS years, 0 AS links
        FROM candidates
        WHERE
            EXISTS (TABLE ratios)
            AND base_pollutant IS NULL AND pollutant IN (SELECT base_pollutant FROM ratios)
        GROUP BY series, pollutant
        UNION ALL
        SELECT r.series, r.pollutant, r.years * base.years, base.links + 1
        FROM reached AS base
        INNER JOIN ratios AS r ON (base.series, base.pollutant) = (r.series, r.base_pollutant)
        WHERE r.years && base.years AND base.links < cardinality(calc.particle_sizes())
    ),

    bases AS (
        SELECT series, pollutant AS base_pollutant, range_agg(years) AS years
        FROM reached
        GROUP BY series, pollutant
    ),

    usable AS (
        SELECT
            c.*,
            CASE
                WHEN c.base_pollutant IS NULL THEN c.years ELSE c.years * coalesce(b.years, '{}')
            END AS usable
        FROM candidates AS c
        LEFT JOIN bases AS b USING (series, base_pollutant)
    ),

    ranked AS (
        SELECT
            *, usable - calc.taken(usable) FILTER (WHERE tonnes IS NULL) OVER better AS won,
            calc.taken(usable) FILTER (WHERE tonnes IS NOT NULL) OVER better AS measured
        FROM usable
        WINDOW better AS (
            -- Factors for two techniques that are both in place tie: see checks.tied_factors.
            -- Candidates that are equal in all of this never share a year.
            PARTITION BY series, pollutant ORDER BY rank, abatement, source_type DESC, tier
            GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    )

    SELECT
        series, pollutant, won - measured, rank, abatement, method, tier, source_type, factor, factor_unit,
        reference_year, reference, input_table, input_id, dimension, base_pollutant, rate, tonnes,
        unreduced_rate, CASE WHEN won && measured THEN won * measured END
    FROM ranked
    WHERE NOT isempty(won);
$$;

COMMENT ON FUNCTION calc.ranked IS 'The candidates of one activity, with the years that they win.';
