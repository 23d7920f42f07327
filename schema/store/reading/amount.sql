-- Purpose: read one quantity out of a series.
-- Rule:    NULL if the series lacks the year or the dimension.
CREATE OR REPLACE FUNCTION calc.amount(
    amounts double precision[], year_list integer[], dimensions text[],
    year integer, dimension text
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN amounts[array_position(year_list, year)][array_position(dimensions, dimension)];

COMMENT ON FUNCTION calc.amount IS 'The quantity of a series in one year and dimension.';
