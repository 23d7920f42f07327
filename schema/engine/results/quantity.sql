-- Purpose: a stream's energy, mass or other quantity in one of its years. The rules ask for it by name,
--          and never see how it is packed.
-- Rule:    a dimension that the series lacks gives NULL.
CREATE OR REPLACE FUNCTION engine.quantity(s engine.series, year integer, dimension text)
RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (s).amounts[engine.year_index((s).year_list, year)][array_position((s).dimensions, dimension)];
