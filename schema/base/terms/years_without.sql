-- Purpose: take one set of years from another, as in `the years that no better row has`.
-- Rule:    NULL takes nothing: there may be no better row.
CREATE OR REPLACE FUNCTION base.years_without(years int4multirange, taken int4multirange) RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN taken IS NULL THEN years ELSE years - taken END;
