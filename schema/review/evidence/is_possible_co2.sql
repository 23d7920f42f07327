-- Purpose: whether burning a fuel can give so much CO2.
-- Rule:    real fuels give some 40 to 260 kg/GJ, and no fuel over 3.67 t/t. Outside 10 to 500 kg/GJ,
--          or 0.05 to 3.7 t/t where the energy is not known, a unit has slipped.
CREATE OR REPLACE FUNCTION review.is_possible_co2(tonnes_per_unit double precision, dimension text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE dimension
    WHEN 'energy' THEN tonnes_per_unit BETWEEN 0.01 AND 0.5
    WHEN 'mass' THEN tonnes_per_unit BETWEEN 0.05 AND 3.7
    ELSE TRUE
END;
