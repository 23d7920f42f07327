-- Purpose: the rules ask a series for its quantities by name, and never see how they are packed.
-- Rule:    each function is inlined by the planner. A dimension that the series lacks gives NULL.
CREATE OR REPLACE FUNCTION engine.quantity(s engine.series, year integer, dimension text)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (s).amounts[engine.year_index((s).year_list, year)][array_position((s).dimensions, dimension)];
