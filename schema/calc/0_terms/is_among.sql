-- Purpose: let a rule be worked out for a few pollutants only.
-- Rule:    no list means all of them.
CREATE OR REPLACE FUNCTION calc.is_among(pollutant text, pollutants text[]) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(pollutant = any(pollutants), TRUE);

COMMENT ON FUNCTION calc.is_among IS 'True if the list is NULL or holds the pollutant.';
