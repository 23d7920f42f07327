-- Purpose: what a finding puts in doubt when it doubts some streams of an activity.
-- Rule:    their emissions in those years, times the part of them that is in doubt. CO2 from biomass
--          is in no total, and stays out. With estimates_only, so does what was measured, since it
--          does not rest on activity data or factors. With estimate_for, the emissions of one year
--          stand for a year that is missing.
CREATE OR REPLACE FUNCTION calc.stream_stakes(
    of_activity text, of_streams bigint[], of_years int4multirange,
    part double precision DEFAULT 1, estimates_only boolean DEFAULT FALSE, estimate_for integer DEFAULT NULL
) RETURNS store.stake[]
LANGUAGE plpgsql STABLE COST 10000 SET enable_nestloop = on SET plan_cache_mode = force_generic_plan
AS $$
BEGIN
    RETURN array(
        SELECT calc.stake(pollutant, coalesce(estimate_for, year), part * sum(tonnes))
        FROM calc.emissions
        WHERE
            activity = of_activity AND of_years @> year
            AND input.fingerprint(activity, plant, province, technology, fuel) = ANY(of_streams)
            AND (pollutant, fuel_group) IS DISTINCT FROM ('CO2', 'biomass')
            AND NOT (estimates_only AND method IN ('measured', 'reported'))
        GROUP BY pollutant, year
    );
END
$$;

COMMENT ON FUNCTION calc.stream_stakes IS 'The emissions of some streams, as the stakes of a finding.';
