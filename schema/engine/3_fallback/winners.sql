-- Purpose: the ranking itself.
-- Grain:   series, pollutant and candidate; `years` is where it wins.
-- Rule:    a candidate wins the years that no better one has: see engine.order_of_candidates. Of equal
--          ranks, the technique first in the alphabet wins (checks.tied_factors says so), then D before
--          CR, then the first sub-tier. Candidates that are equal in all of this never share a year.
CREATE OR REPLACE FUNCTION engine.winners(candidates engine.candidate[]) RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    SELECT *
    FROM (
        SELECT
            series, pollutant, years - base.union_of_years(years) OVER better AS years, tonnes, rate, dimension, origin
        FROM unnest(candidates)
        WINDOW better AS (
            PARTITION BY series, pollutant
            ORDER BY (origin).rank, (origin).abatement, (origin).source_type DESC, (origin).tier
            GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    ) AS ranked
    WHERE NOT isempty(years);
$$;
