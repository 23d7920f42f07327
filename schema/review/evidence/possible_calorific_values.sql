-- Purpose: the calorific values that a fuel can have.
-- Grain:   fuel.
-- Rule:    the bounds are wide: from blast furnace gas (2.5 GJ/t) to hydrogen (120 GJ/t), narrowed
--          by fuel group.
CREATE OR REPLACE VIEW review.possible_calorific_values AS
SELECT f.fuel, f.fuel_group, bounds.low, bounds.high
FROM ref.fuels AS f
INNER JOIN (
    VALUES
    ('liquid', 20, 60), ('solid', 1, 50), ('gaseous', 15, 125),
    ('peat', 3, 25), ('biomass', 1, 60), ('other', 1, 125)
) AS bounds (fuel_group, low, high) ON f.fuel_group = bounds.fuel_group;
