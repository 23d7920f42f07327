-- Purpose: the years of a list that a run covers, without trying each of them.
-- Rule:    the list must be in order, so that a binary search will do.
CREATE OR REPLACE FUNCTION archive.years_within(year_list integer[], first_year integer, last_year integer)
RETURNS integer[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN year_list[width_bucket(first_year - 1, year_list) + 1:width_bucket(last_year, year_list)];
