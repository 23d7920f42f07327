-- Purpose: a condition that does not depend on the year, as the set of years in which it is met.
-- Rule:    all years if it is true, and otherwise none.
CREATE OR REPLACE FUNCTION base.years_if(is_met boolean) RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN is_met THEN '{(,)}'::int4multirange ELSE '{}' END;
