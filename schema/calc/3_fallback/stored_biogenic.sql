-- Purpose: CO2 from biomass that is captured and stored.
-- Grain:   activity, plant and year.
-- Rule:    no total holds the CO2 of that biomass, so there is nothing to subtract it from: it is a
--          negative emission of its own, with no fuel, in the activity's category.
CREATE OR REPLACE VIEW calc.stored_biogenic AS
SELECT activity, plant, year, pollutant, -tonnes AS tonnes, recovery_id, reference
FROM calc.recoveries
WHERE biogenic AND tonnes > 0;

COMMENT ON VIEW calc.stored_biogenic IS 'Stored biogenic CO2, as a negative emission.';
