-- Purpose: whether an emission is CO2 that stands apart as a memo item, and in no total of CO2.
-- Rule:    see engine.reported_in and engine.adds_to. An activity with no CRF category is taken as fuel combustion.
CREATE OR REPLACE FUNCTION engine.is_biogenic_co2(crf text, pollutant text, fuel_group text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN pollutant = 'CO2' AND (
    engine.reported_in(coalesce(crf, '1A'), pollutant, fuel_group) <> coalesce(crf, '1A')
    OR NOT engine.adds_to(coalesce(crf, '1A'), 'TOTAL', pollutant)
);
