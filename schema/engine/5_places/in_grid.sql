-- Purpose: whether a point lies within the EMEP grid.
-- Rule:    it covers 30-82 N and 30 W-90 E, without its north and east edges.
CREATE OR REPLACE FUNCTION engine.in_grid(longitude double precision, latitude double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN longitude::numeric >= -30 AND longitude::numeric < 90 AND latitude::numeric >= 30 AND latitude::numeric < 82;
