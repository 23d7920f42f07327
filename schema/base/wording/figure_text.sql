-- Purpose: a figure as findings and explanations write it.
-- Rule:    seven significant digits.
CREATE OR REPLACE FUNCTION base.figure_text(figure double precision) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_char(figure, '9.999999EEEE')::double precision::text;
