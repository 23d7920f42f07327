-- Purpose: the points that can take emissions.
-- Grain:   row of grid_weights.
-- Rule:    its weight is above zero, it lies within the grid, and its province within the EMEP area.
CREATE OR REPLACE VIEW calc.usable_weights AS
SELECT activity, province, longitude, latitude, weight, calc.years_between(from_year, to_year) AS years
FROM input.grid_weights
WHERE
    weight > 0 AND calc.in_grid(longitude, latitude)
    AND coalesce(province NOT IN (SELECT province FROM calc.outside_provinces), TRUE);

COMMENT ON VIEW calc.usable_weights IS 'The grid weights that can take a share.';
