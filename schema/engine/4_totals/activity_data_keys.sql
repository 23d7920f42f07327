-- Purpose: notation keys written in place of activity data.
-- Grain:   activity, fuel group (NULL for production) and year.
-- Rule:    they serve the activity columns of the official tables where those have no number.
CREATE OR REPLACE VIEW engine.activity_data_keys AS
SELECT
    d.activity, f.fuel_group, d.year::integer AS year,
    bit_or(base.key_set(d.notation_key)) AS key_set
FROM input.activity_data AS d
LEFT JOIN ref.fuels AS f ON d.fuel = f.fuel
WHERE d.notation_key IS NOT NULL
GROUP BY d.activity, f.fuel_group, d.year;
