-- Purpose: what a finding puts in doubt, in one pollutant and year.
-- Rule:    the tonnes that may be wrong, counted twice or missing. Their sign does not matter.
CREATE OR REPLACE FUNCTION calc.stake(pollutant text, year integer, tonnes double precision)
RETURNS store.stake
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (pollutant, year, abs(tonnes))::store.stake;

COMMENT ON FUNCTION calc.stake IS 'One element of the column `stakes` of a check.';
