-- Purpose: what a finding puts in doubt when it doubts some streams of an activity.
-- Rule:    their emissions in those years, times the part of them that is in doubt. Among greenhouse
--          gases a fossil fuel is weighed by its CO2, beside which its CH4 and N2O are slight; CO2 from
--          biomass is in no total, and stays out. With estimates_only, so does what was measured, and
--          ratios of it, since that does not rest on activity data. With estimate_for, the emissions
--          of one year stand for a year that is missing.
CREATE OR REPLACE FUNCTION review.affected_emissions(
    of_activity text, of_streams bigint[], of_years int4multirange,
    part double precision DEFAULT 1, estimates_only boolean DEFAULT FALSE, estimate_for integer DEFAULT NULL
) RETURNS review.tonnes_affected[]
LANGUAGE plpgsql STABLE COST 10000 SET enable_nestloop = on SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
    IF of_streams IS NULL THEN
        RETURN NULL;
    END IF;
    RETURN array(
        SELECT review.affected(pollutant, coalesce(estimate_for, year), part * sum(tonnes))
        FROM (
            SELECT *, bool_or(pollutant = 'CO2' AND fuel_group <> 'biomass') OVER (PARTITION BY stream) AS is_fossil
            FROM engine.emissions
            WHERE
                activity = of_activity AND data_stream = ANY(of_streams) AND of_years @> year
        ) AS emitted
        WHERE
            (pollutant, fuel_group) IS DISTINCT FROM ('CO2', 'biomass')
            AND (is_fossil AND pollutant IN ('CH4', 'N2O')) IS NOT TRUE
            AND NOT (estimates_only AND rate IS NULL AND method IN ('measured', 'reported', 'ratio'))
        GROUP BY pollutant, year
    );
END
$$;
