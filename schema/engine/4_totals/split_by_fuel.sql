-- Purpose: the pollutants whose totals are kept by fuel group.
-- Grain:   pollutant.
-- Rule:    greenhouse gases, as the CRF tables need them. An air pollutant is split only if an
--          uncertainty is given for it by fuel group.
CREATE OR REPLACE VIEW engine.split_by_fuel AS
SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF'
UNION
SELECT pollutant FROM input.uncertainties WHERE fuel_group IS NOT NULL;
