-- Purpose: a ratio competes like any other candidate, but only where there is something to take a share of.
-- Grain:   candidate.
-- Rule:    a ratio keeps the years in which the stream has its base pollutant, whichever candidate gives
--          that. Any other candidate stays as it is.
CREATE OR REPLACE FUNCTION engine.with_usable_ratios(candidates engine.candidate[]) RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    WITH RECURSIVE ratios AS (
        SELECT *, (origin).base_pollutant FROM unnest(candidates) WHERE (origin).method = 'ratio'
    ),
    emitted AS (
        SELECT series, pollutant, range_agg(years) AS years, 0 AS links
        FROM unnest(candidates)
        WHERE pollutant IN (SELECT base_pollutant FROM ratios) AND (origin).method <> 'ratio'
        GROUP BY series, pollutant
        UNION ALL
        SELECT r.series, r.pollutant, r.years * e.years, e.links + 1
        FROM emitted AS e
        INNER JOIN ratios AS r ON (e.series, e.pollutant) = (r.series, r.base_pollutant)
        WHERE r.years && e.years AND e.links < cardinality(base.particle_sizes())
    )
    SELECT * FROM unnest(candidates) WHERE (origin).method <> 'ratio'
    UNION ALL
    SELECT series, pollutant, r.years * e.years AS years, tonnes, rate, dimension, origin
    FROM ratios AS r
    INNER JOIN (
        SELECT series, pollutant AS base_pollutant, range_agg(years) AS years FROM emitted GROUP BY series, pollutant
    ) AS e USING (series, base_pollutant);
$$;
