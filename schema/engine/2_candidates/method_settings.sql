-- Purpose: the choices of method that hold for the whole inventory.
-- Grain:   one row.
-- Rule:    the setting, else its default. A limit that is `none` is NULL here.
CREATE OR REPLACE VIEW engine.method_settings AS
SELECT
    nullif(coalesce(min(value) FILTER (WHERE setting = 'reference_min_share'), '0.1'), 'none')::float8
        AS reference_min_share,
    nullif(coalesce(min(value) FILTER (WHERE setting = 'reference_max_ratio'), '100'), 'none')::float8
        AS reference_max_ratio,
    coalesce(min(value) FILTER (WHERE setting = 'implicit_method'), 'nearest') = 'interpolate'
        AS interpolate,
    coalesce(min(value) FILTER (WHERE setting = 'scale_particles'), 'yes') = 'yes' AS scale_particles
FROM input.settings;
