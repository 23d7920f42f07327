-- Purpose: the points that can take emissions.
-- Grain:   row of grid_weights.
-- Rule:    its weight is above zero, it lies within the grid, and its province within the EMEP area.
CREATE OR REPLACE VIEW engine.usable_weights AS
SELECT activity, province, longitude, latitude, weight, base.years_between(from_year, to_year) AS years
FROM input.grid_weights
WHERE
    weight > 0 AND engine.in_grid(longitude, latitude)
    AND coalesce(province NOT IN (SELECT province FROM engine.outside_provinces), TRUE);
