-- Purpose: turn each winning ratio into tonnes, or into a rate per unit of activity.
-- Grain:   winner; a ratio once for each winner of its base pollutant.
-- Rule:    a ratio applies to its base pollutant's winner, however obtained. Chains (TSP, PM10,
--          PM2.5, BC) resolve link by link.
CREATE OR REPLACE FUNCTION engine.with_ratios_applied(winners engine.candidate[]) RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    WITH RECURSIVE ratios AS (
        SELECT * FROM unnest(winners) WHERE (origin).method = 'ratio'
    ),
    resolved AS (
        SELECT * FROM unnest(winners) WHERE (origin).method <> 'ratio'
        UNION ALL
        SELECT
            r.series, r.pollutant, r.years * whole.years AS years, r.rate * whole.tonnes AS tonnes,
            r.rate * whole.rate AS rate, whole.dimension, r.origin
        FROM resolved AS whole
        INNER JOIN ratios AS r ON (whole.series, whole.pollutant) = (r.series, (r.origin).base_pollutant)
        WHERE r.years && whole.years
    )
    TABLE resolved;
$$;
