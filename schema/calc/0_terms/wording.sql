-- Purpose: figures, years and streams as findings and explanations write them.
-- Rule:    seven significant digits; runs of years as 1990-1999, 2005.
CREATE OR REPLACE FUNCTION calc.shown(figure double precision) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN to_char(figure, '9.999999EEEE')::double precision::text;

COMMENT ON FUNCTION calc.shown IS 'A figure, to seven significant digits.';

CREATE OR REPLACE FUNCTION calc.shown_period(first_year integer, last_year integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN first_year IS NULL THEN coalesce('until ' || last_year::text, 'all years')
    WHEN last_year IS NULL THEN 'from ' || first_year::text
    WHEN first_year = last_year THEN first_year::text
    ELSE first_year::text || '-' || last_year::text
END;

COMMENT ON FUNCTION calc.shown_period IS 'A run of years, in words. A blank end is open.';

CREATE OR REPLACE FUNCTION calc.shown_years(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT string_agg(calc.shown_period(lower(run), upper(run) - 1), ', ') FROM unnest(years) AS run);

COMMENT ON FUNCTION calc.shown_years IS 'A set of years, in words.';

CREATE OR REPLACE FUNCTION calc.shown_stream(province text, technology text, fuel text) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat_ws(', ', coalesce(fuel, 'production'), technology, 'province ' || province);

COMMENT ON FUNCTION calc.shown_stream IS 'What tells a stream from the others of its plant.';
