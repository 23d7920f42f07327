-- Purpose: how each plant's figure was obtained, for an activity's methodology sheet.
-- Grain:   activity, year, pollutant (review.sheet_pollutant), plant, method, tier, source type and reference.
-- Rule:    the streams that agree in all of these are added up.
CREATE OR REPLACE VIEW review.sheet_emissions AS
SELECT
    activity, year, review.sheet_pollutant(pollutant, is_biogenic) AS pollutant, plant, method, tier, source_type,
    reference, sum(tonnes ORDER BY tonnes) AS tonnes
FROM engine.emissions
GROUP BY activity, year, emissions.pollutant, is_biogenic, plant, method, tier, source_type, reference;
