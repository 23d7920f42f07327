-- Purpose: the national total that a pollutant is assessed in.
-- Rule:    the greenhouse gases are one, GHG. Each air pollutant is its own.
CREATE OR REPLACE FUNCTION tables.assessed_scope(convention text, pollutant text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE convention WHEN 'CRF' THEN 'GHG' ELSE pollutant END;
