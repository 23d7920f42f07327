-- Purpose: the name under which a sheet shows an emission.
-- Rule:    CO2 that is a memo item stands apart, as in the official tables.
CREATE OR REPLACE FUNCTION review.sheet_pollutant(pollutant text, is_biogenic boolean) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN is_biogenic THEN 'CO2 from biomass [memo item]' ELSE pollutant END;
