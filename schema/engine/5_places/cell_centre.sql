-- Purpose: the longitude or latitude of the centre of a point's cell in the EMEP grid.
-- Rule:    cells are 0.1 degrees of WGS84. A point on an edge belongs to the cell north or east of it.
--          The arithmetic is decimal, so that 40.3 is on an edge on every server.
CREATE OR REPLACE FUNCTION engine.cell_centre(degrees double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (floor(degrees::numeric * 10) * 0.1 + 0.05)::double precision;
