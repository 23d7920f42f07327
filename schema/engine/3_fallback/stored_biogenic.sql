-- Purpose: CO2 from biomass that is captured and stored.
-- Grain:   activity, plant and year.
-- Rule:    no total holds the CO2 of that biomass, so there is nothing to subtract it from: it is a
--          negative emission of its own, with no fuel, in the activity's category.
CREATE OR REPLACE VIEW engine.stored_biogenic AS
SELECT
    activity, plant, year, pollutant, -tonnes AS tonnes, recovery_id, reference,
    engine.stream_id(activity, plant, NULL, NULL, NULL, 'stored') AS stream
FROM engine.recoveries
WHERE biogenic AND tonnes > 0;
