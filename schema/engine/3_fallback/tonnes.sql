-- Purpose: the emission of one stream, year and pollutant.
-- Rule:    the mass, where one was measured or summed; otherwise factor times activity data.
CREATE OR REPLACE FUNCTION engine.tonnes(
    mass double precision, rate double precision, amount double precision
) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN coalesce(mass, rate * amount);
