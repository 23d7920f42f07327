-- Purpose: what capture or recovery takes off an estimate.
-- Grain:   series, pollutant and year, for one activity; `kept` is the fraction still emitted.
-- Rule:    the recovery comes off the plant's streams (with no plant, off those that have none) that
--          a factor or a mass balance gives, in proportion, and never takes them below zero. A
--          measurement is net already, and so is a factor implied from one. Fossil CO2 does not
--          come off biomass; for biogenic CO2 see engine.stored_biogenic.
CREATE OR REPLACE FUNCTION engine.recovered(of_activity text, gross engine.candidate[] = NULL)
RETURNS TABLE (
    series bigint, pollutant text, year integer, tonnes double precision, recovery_id bigint,
    kept double precision
)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
#variable_conflict use_column
DECLARE
    recovered constant text[] := ARRAY(
        SELECT DISTINCT pollutant FROM input.recoveries WHERE activity = of_activity AND NOT biogenic
    );
BEGIN
    IF recovered = '{}' THEN
        RETURN;
    END IF;
    gross := coalesce(gross, engine.fallback(of_activity));
    RETURN QUERY
    WITH estimates AS (
        SELECT
            e.series, e.pollutant, e.year, e.tonnes, r.recovery_id, r.tonnes AS recovery,
            sum(e.tonnes::numeric) OVER (PARTITION BY r.recovery_id)::double precision AS estimate
        FROM engine.recoveries AS r
        INNER JOIN engine.by_year(of_activity, gross) AS e
            ON (coalesce(r.plant, ''), r.year, r.pollutant) = (coalesce(e.plant, ''), e.year, e.pollutant)
        WHERE
            r.activity = of_activity AND NOT r.biogenic AND e.pollutant = ANY(recovered) AND e.tonnes > 0
            AND (e.origin).method IN ('plant_factor', 'country_factor', 'default_factor')
            AND (e.pollutant <> 'CO2' OR engine.in_scope('fossil', e.fuel_group))
    )
    SELECT
        series, pollutant, year, tonnes / estimate * least(recovery, estimate), recovery_id,
        base.remainder(estimate, recovery) / estimate
    FROM estimates;
END
$$;
