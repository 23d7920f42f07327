-- Purpose: the rules ask a measured year for its quantities by name.
-- Rule:    a row of engine.measured carries its stream's quantities of that year.
CREATE OR REPLACE FUNCTION engine.measured_quantity(m engine.measured, dimension text) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (m).amounts[1][array_position((m).dimensions, dimension)];
