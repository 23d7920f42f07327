-- Purpose: find a year in the arrays of a series.
-- Rule:    the series must have the year. Its years are in order, so a binary search will do.
CREATE OR REPLACE FUNCTION engine.year_index(year_list integer[], year integer) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN width_bucket(year, year_list);
