-- Purpose: the rules ask a measured year for its quantities by name.
-- Rule:    a row of calc.measured carries its stream's quantities of that year.
CREATE OR REPLACE FUNCTION calc.measured_quantity(m calc.measured, dimension text) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (m).amounts[1][array_position((m).dimensions, dimension)];

COMMENT ON FUNCTION calc.measured_quantity IS 'The stream''s quantity in the measured year.';

CREATE OR REPLACE FUNCTION calc.measured_dimension(m calc.measured) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (m).dimensions[1];

COMMENT ON FUNCTION calc.measured_dimension IS 'The stream''s preferred dimension in the measured year.';

CREATE OR REPLACE FUNCTION store.first_shared(own text[], other text[]) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 1
AS $$
BEGIN
    RETURN (
        SELECT name FROM unnest(own) WITH ORDINALITY AS d (name, place)
        WHERE name = any(other)
        ORDER BY place LIMIT 1
    );
END
$$;

COMMENT ON FUNCTION store.first_shared IS 'The first name of one list that is in the other.';

CREATE OR REPLACE FUNCTION calc.shared_dimension(s calc.series, m calc.measured) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN (s).dimensions[1] = any((m).dimensions) THEN (s).dimensions[1]
    ELSE store.first_shared((s).dimensions, (m).dimensions)
END;

COMMENT ON FUNCTION calc.shared_dimension IS
'The most preferred dimension of a series that a measured year has too.';
