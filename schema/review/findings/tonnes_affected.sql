-- Purpose: the columns of what a finding puts in doubt, in one pollutant and year.
-- Grain:   no rows.
-- Rule:    the tonnes that may be wrong, counted twice or missing. Those of one finding in the same
--          pollutant and year add up, and only the size of their sum matters.
CREATE OR REPLACE VIEW review.tonnes_affected AS
SELECT NULL::text COLLATE "C" AS pollutant, NULL::integer AS year, NULL::double precision AS tonnes
WHERE FALSE;
