-- Purpose: figures of CO2 that look fossil, though they are shared with biomass.
-- Grain:   measurement.
-- Rule:    emission trading rates biomass as zero. A figure is taken for such a one if it is within a
--          quarter of what the fossil streams would emit by their factors, and nearer to that than to
--          what all the streams would, where biomass is at least a twentieth of them.
CREATE OR REPLACE VIEW review.fossil_only_measurements AS
WITH shared AS (
    SELECT
        m.measurement_id, m.plant, m.year, base.sole_value(array_agg(m.activity)) AS activity,
        sum(m.tonnes) AS tonnes, sum(m.tonnes) FILTER (WHERE m.fuel_group = 'biomass') AS moved,
        sum(m.tonnes * coalesce(gross.times, 1)) AS formed, sum(m.expected) AS expected,
        sum(m.expected) FILTER (WHERE m.fuel_group IS DISTINCT FROM 'biomass') AS fossil
    FROM engine.measured AS m
    LEFT JOIN review.before_recovery AS gross
        ON (coalesce(m.plant, m.activity), m.year, m.pollutant) = (gross.source, gross.year, gross.pollutant)
    WHERE m.pollutant = 'CO2' AND m.scope = 'total'
    GROUP BY m.measurement_id, m.plant, m.year
)

SELECT measurement_id, activity, plant, year, tonnes, moved
FROM shared
WHERE
    moved > 0 AND fossil <= 0.95 * expected
    AND abs(formed - fossil) <= fossil / 4 AND abs(formed - fossil) < abs(formed - expected);
