-- Purpose: turn a mass of gas into CO2 equivalents.
-- Grain:   greenhouse gas that has a value in the set in force.
-- Rule:    see base.gwp_set.
CREATE OR REPLACE VIEW base.gwp AS
SELECT pollutant, gwp::numeric AS gwp
FROM ref.gwp
WHERE gwp_set = (SELECT base.gwp_set());
