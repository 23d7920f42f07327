-- Purpose: the cell of the EMEP grid that holds a point.
-- Rule:    cells are 0.1 degrees of WGS84, named by their centres, within 30-82 N and 30 W-90 E. A
--          point on an edge belongs to the cell north or east of it; the arithmetic is decimal, so
--          that 40.3 is on an edge on every server.
CREATE OR REPLACE FUNCTION engine.in_grid(longitude double precision, latitude double precision) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN longitude::numeric >= -30 AND longitude::numeric < 90 AND latitude::numeric >= 30 AND latitude::numeric < 82;
