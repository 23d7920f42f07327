-- Purpose: the recoveries by fuel group, as the CRT's table of fuel combustion shows them.
-- Grain:   recovery and fuel group (NULL for production, or if the plant has no such emission).
-- Rule:    biogenic CO2 is from biomass. Any other recovery is shared as the plant's emissions of
--          that pollutant are, biomass aside for CO2, and equally if nothing is left of them.
CREATE OR REPLACE VIEW engine.recoveries_by_fuel AS
WITH emitted AS (
    SELECT r.recovery_id, e.fuel_group, sum(abs(e.tonnes)::numeric) AS tonnes
    FROM engine.recoveries AS r
    INNER JOIN engine.emissions AS e
        ON
            (r.activity, coalesce(r.plant, ''), r.year, r.pollutant)
            = (e.activity, coalesce(e.plant, ''), e.year, e.pollutant)
    WHERE
        e.activity = any(array(SELECT DISTINCT activity FROM input.recoveries))
        AND e.pollutant = any(array(SELECT DISTINCT pollutant FROM input.recoveries))
        AND NOT r.biogenic AND e.method <> 'recovery'
        AND (e.pollutant <> 'CO2' OR engine.in_scope('fossil', e.fuel_group))
    GROUP BY r.recovery_id, e.fuel_group
)

SELECT
    r.activity, r.plant, r.year, r.pollutant, r.biogenic,
    CASE WHEN r.biogenic THEN 'biomass' ELSE e.fuel_group END AS fuel_group,
    r.tonnes * coalesce(e.tonnes / nullif(sum(e.tonnes) OVER recovery, 0), 1.0 / count(*) OVER recovery)::float8
        AS tonnes
FROM engine.recoveries AS r
LEFT JOIN emitted AS e ON r.recovery_id = e.recovery_id
WINDOW recovery AS (PARTITION BY r.activity, r.year, r.recovery_id);
