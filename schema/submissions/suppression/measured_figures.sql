-- Purpose: tell the measured figures that could be anything from those that follow another.
-- Grain:   stream, year and pollutant, where there is a measurement or an outside total.
-- Rule:    a measurement is one unknown. Its share in a stream is independent only if no table splits the
--          measurement: the CRF tables split gases by fuel, and all tables split a site by activity.
--          Nor is it independent beside a recovery, which the CRT splits in proportion to it. Where fuels
--          share a stack's particles, the finer fractions of each follow the quantities of all.
CREATE OR REPLACE VIEW submissions.measured_figures AS
SELECT
    m.activity, m.stream, m.plant, m.fuel_group, m.year, m.pollutant, m.tonnes,
    (m.share = 1 OR (p.convention = 'NFR' AND site.id IS NULL)) AND r.year IS NULL AS is_independent,
    m.share < 1 AND m.pollutant IN ('TSP', 'PM10', 'PM2.5') AS shares_particles
FROM engine.measured AS m
INNER JOIN ref.pollutants AS p ON m.pollutant = p.pollutant
LEFT JOIN input.measurements AS site ON m.measurement_id = site.id AND site.activity IS NULL
LEFT JOIN (SELECT DISTINCT activity, coalesce(plant, '') AS plant, year, pollutant FROM input.recoveries) AS r
    ON (m.activity, coalesce(m.plant, ''), m.year, m.pollutant) = (r.activity, r.plant, r.year, r.pollutant);
