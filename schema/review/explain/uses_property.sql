-- Purpose: whether a fuel property bears on a figure.
-- Rule:    an analysis does if the figure is its mass balance. A calorific value or a density does
--          if the figure's `dimension` is none of those `given`, and the conversion passes through it.
CREATE OR REPLACE FUNCTION review.uses_property(
    property text, given text[], pollutant text, input_table text, dimension text
) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(CASE
    WHEN property IN ('carbon_pct', 'oxidation') THEN input_table = 'fuel_properties' AND pollutant = 'CO2'
    WHEN starts_with(property, 'sulphur') THEN input_table = 'fuel_properties' AND pollutant = 'SOx'
    WHEN property = 'net_to_gross' THEN 'gross_energy' = any(given)
    WHEN property = 'ncv_gj_per_t'
        THEN
            dimension <> all(array_replace(given, 'gross_energy', 'energy'))
            AND (dimension = 'energy' OR NOT given && '{mass, volume}')
    WHEN property = 'density_kg_per_m3'
        THEN dimension <> all(given) AND (dimension = 'volume' OR given = '{volume}')
    ELSE TRUE
END, FALSE);
