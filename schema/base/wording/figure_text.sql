-- Purpose: figures, years and streams as findings and explanations write them.
-- Rule:    seven significant digits; runs of years as 1990-1999, 2005.
CREATE OR REPLACE FUNCTION base.figure_text(figure double precision) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_char(figure, '9.999999EEEE')::double precision::text;
