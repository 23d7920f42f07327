-- Purpose: periods as sets of years, which can be intersected (*), joined (+) and subtracted (-).
-- Rule:    both ends are included, and a blank end is open.
CREATE OR REPLACE FUNCTION base.years_between(first_year integer, last_year integer)
RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN multirange(input.period(first_year, last_year));
