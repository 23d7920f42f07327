-- Purpose: make one element of a check's column `affected`.
-- Rule:    see review.tonnes_affected.
CREATE OR REPLACE FUNCTION review.affected(pollutant text, year integer, tonnes double precision)
RETURNS review.tonnes_affected
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (pollutant, year, tonnes)::review.tonnes_affected;
