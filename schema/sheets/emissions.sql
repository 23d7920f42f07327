-- Purpose: how each plant's figure was obtained, for an activity's methodology sheet.
-- Grain:   activity, year, pollutant, plant, method, tier, source type and reference.
-- Rule:    the streams that agree in all of these are added up.
CREATE OR REPLACE VIEW calc.sheet_emissions AS
SELECT
    activity, year, pollutant, plant, method, tier, source_type, reference,
    sum(tonnes ORDER BY tonnes) AS tonnes
FROM calc.emissions
GROUP BY activity, year, pollutant, plant, method, tier, source_type, reference;

COMMENT ON VIEW calc.sheet_emissions IS 'The emissions of each activity, by plant and method.';
