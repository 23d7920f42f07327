-- Purpose: more was recovered than there was to recover.
-- Grain:   recovery.
-- Rule:    it is above the estimate that it comes off, which stops at zero, or there is no estimate.
--          Stored biogenic CO2 is set against the CO2 from biomass, and counts in full all the same.
--          A figure that is measured, or implied from a measurement, is net already, and sets no limit.
CREATE OR REPLACE VIEW checks.recovery_too_large AS
WITH subtracted AS (
    SELECT taken.recovery_id, sum(taken.tonnes::numeric)::double precision AS tonnes
    FROM (SELECT DISTINCT activity FROM engine.recoveries) AS a
    CROSS JOIN LATERAL engine.recovered(a.activity) AS taken
    GROUP BY taken.recovery_id
),

emitted AS (
    SELECT
        r.recovery_id, bool_or(e.method IN ('measured', 'reported', 'plant_implicit')) AS is_net,
        sum(e.tonnes::numeric) FILTER (WHERE r.biogenic)::double precision AS biomass
    FROM engine.recoveries AS r
    INNER JOIN engine.emissions AS e
        ON
            (r.activity, coalesce(r.plant, ''), r.year, r.pollutant)
            = (e.activity, coalesce(e.plant, ''), e.year, e.pollutant)
    WHERE
        e.activity = any(array(SELECT DISTINCT activity FROM engine.recoveries))
        AND (r.pollutant <> 'CO2' OR r.biogenic = (e.fuel_group IS NOT DISTINCT FROM 'biomass'))
    GROUP BY r.recovery_id
),

compared AS (
    SELECT r.*, coalesce(s.tonnes, e.biomass, 0) AS available
    FROM engine.recoveries AS r
    LEFT JOIN subtracted AS s USING (recovery_id)
    LEFT JOIN emitted AS e USING (recovery_id)
    WHERE s.tonnes IS NOT NULL OR e.is_net IS NOT TRUE
)

SELECT
    'error' AS severity,
    activity, plant, year, pollutant,
    format(
        '%s t of %s%s are recovered, but %s', base.figure_text(tonnes), CASE WHEN biogenic THEN 'biogenic ' END,
        pollutant,
        CASE
            WHEN available > 0 THEN format('only %s t are estimated', base.figure_text(available))
            WHEN plant IS NULL THEN 'the streams with no plant have no estimate to take them from'
            ELSE 'the plant has no estimate to take them from'
        END
    ) AS message,
    NULL::text AS figures,
    tonnes - available AS tonnes
FROM compared
WHERE tonnes > available * (1 + 1e-9);

COMMENT ON VIEW checks.recovery_too_large IS
'Error. A recovery above the estimate that it comes off, or with nothing to come off.';
