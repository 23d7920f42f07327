-- Purpose: the fallback itself, for one activity.
-- Grain:   series, pollutant and candidate; `years` is where it wins.
-- Rule:    a candidate wins the years that no better one has. A ratio competes like any other, but
--          only in years in which the stream has its base pollutant, and then applies to that
--          pollutant's winner, however obtained. Chains (TSP, PM10, PM2.5, BC) resolve link by link.
CREATE OR REPLACE FUNCTION calc.winners(of_activity text) RETURNS SETOF calc.candidates
LANGUAGE sql STABLE
AS $$
    WITH RECURSIVE candidates AS (
        SELECT * FROM calc.candidates WHERE activity = of_activity
    ),

    ratios AS (
        SELECT * FROM candidates WHERE base_pollutant IS NOT NULL
    ),

    -- The years in which a base pollutant has an emission, whoever gives it.
    reached AS (
        SELECT series, pollutant, range_agg(years) AS years
        FROM candidates
        WHERE base_pollutant IS NULL AND pollutant IN (SELECT base_pollutant FROM ratios)
        GROUP BY series, pollutant
        UNION
        SELECT r.series, r.pollutant, r.years * base.years
        FROM reached AS base
        INNER JOIN ratios AS r ON (base.series, base.pollutant) = (r.series, r.base_pollutant)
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
        SELECT *, usable * coalesce(range_intersect_agg('{(,)}' - usable) OVER better, usable) AS won
        FROM usable
        WINDOW better AS (
            -- Factors for two techniques that are both in place tie: see checks.tied_factors.
            PARTITION BY series, pollutant ORDER BY rank, abatement
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    ),

    won AS (
        SELECT
            activity, series, pollutant, won AS years, rank, abatement, method, tier, source_type,
            factor, factor_unit, reference_year, reference, input_table, input_id, dimension,
            base_pollutant, rate, tonnes
        FROM ranked
        WHERE NOT isempty(won)
    ),

    chains AS (
        SELECT * FROM won
        WHERE
            EXISTS (TABLE ratios)
            AND base_pollutant IS NULL AND pollutant IN (SELECT base_pollutant FROM ratios)
        UNION ALL
        SELECT
            r.activity, r.series, r.pollutant, r.years * base.years, r.rank, r.abatement, r.method,
            r.tier, r.source_type, r.factor, r.factor_unit, NULL, r.reference, r.input_table,
            r.input_id, base.dimension, r.base_pollutant, r.rate * base.rate, r.rate * base.tonnes
        FROM chains AS base
        INNER JOIN won AS r ON (base.series, base.pollutant) = (r.series, r.base_pollutant)
        WHERE r.base_pollutant IS NOT NULL AND r.years && base.years
    )

    SELECT * FROM won WHERE base_pollutant IS NULL
    UNION ALL
    SELECT * FROM chains WHERE base_pollutant IS NOT NULL;
$$;

COMMENT ON FUNCTION calc.winners IS 'The candidates of one activity, with the years that they win.';
