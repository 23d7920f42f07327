-- Purpose: the rules ask a series for its quantities by name, and never see how they are packed.
-- Rule:    each function is inlined by the planner. A dimension that the series lacks gives NULL.
CREATE OR REPLACE FUNCTION calc.quantity(s calc.series, year integer, dimension text)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (s).amounts[calc.place((s).year_list, year)][array_position((s).dimensions, dimension)];

COMMENT ON FUNCTION calc.quantity IS 'This stream''s energy, mass or other quantity in one of its years.';

CREATE OR REPLACE FUNCTION calc.is_known_in(s calc.series, dimension text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN dimension = any((s).dimensions);

COMMENT ON FUNCTION calc.is_known_in IS 'True if the series has a quantity in this dimension.';

CREATE OR REPLACE FUNCTION calc.preferred_dimension(s calc.series) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (s).dimensions[1];

COMMENT ON FUNCTION calc.preferred_dimension IS
'The first of its dimensions by calc.preference. NULL if it has no activity data.';

CREATE OR REPLACE FUNCTION calc.conversion(s calc.series, year integer, given text, wanted text)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN given = wanted THEN 1
    ELSE calc.quantity(s, year, wanted) / nullif(calc.quantity(s, year, given), 0)
END;

COMMENT ON FUNCTION calc.conversion IS
'Its quantity in one dimension per unit of another. NULL in a year in which it has none.';
