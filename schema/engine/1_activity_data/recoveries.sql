-- Purpose: what was captured or recovered, in tonnes.
-- Grain:   activity, plant, year, pollutant, and whether it is biogenic.
-- Rule:    as given. engine.recovered and engine.stored_biogenic say what it does to the emissions.
CREATE OR REPLACE VIEW engine.recoveries AS
SELECT
    r.id AS recovery_id, r.activity, r.plant, r.year::integer AS year, r.pollutant, r.biogenic,
    r.value * u.scale AS tonnes, r.reference
FROM input.recoveries AS r
INNER JOIN ref.units AS u ON r.unit = u.unit;
