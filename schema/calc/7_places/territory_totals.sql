-- Purpose: the sums of each activity, within the territory that each convention covers.
-- Grain:   that of calc.totals. Where no stream inside has an emission there is no row, never a 0.
-- Rule:    greenhouse gases count wherever they are, and air pollutants only within the EMEP area:
--          see calc.inside_shares. What is inside is a sum of its own, since a subtraction would
--          leave a remainder.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW calc.territory_totals AS
SELECT activity, pollutant, fuel_group, year, tonnes, 'CRF'::text COLLATE "C" AS convention FROM calc.gas_totals
UNION ALL
SELECT activity, pollutant, fuel_group, year, inside_tonnes, 'NFR'
FROM calc.air_totals
WHERE inside_tonnes IS NOT NULL;

COMMENT ON VIEW calc.territory_totals IS 'calc.totals, less the air pollutants outside the EMEP area.';
