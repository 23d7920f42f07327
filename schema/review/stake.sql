-- Purpose: what a finding puts in doubt, in one pollutant and year.
-- Rule:    the tonnes that may be wrong, counted twice or missing. The stakes of one finding in
--          the same pollutant and year add up, and only the size of their sum matters.
CREATE OR REPLACE FUNCTION calc.stake(pollutant text, year integer, tonnes double precision)
RETURNS store.stake
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (pollutant, year, tonnes)::store.stake;

COMMENT ON FUNCTION calc.stake IS 'One element of the column `stakes` of a check.';
