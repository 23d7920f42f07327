-- Purpose: name the unit in which the calculation holds a quantity.
-- Rule:    a count, such as head, is its own unit.
CREATE OR REPLACE FUNCTION base.base_unit(dimension text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE dimension
    WHEN 'mass' THEN 't'
    WHEN 'energy' THEN 'GJ'
    WHEN 'volume' THEN 'm3'
    WHEN 'area' THEN 'm2'
    WHEN 'distance' THEN 'km'
    WHEN 'time' THEN 'h'
    ELSE dimension
END;
