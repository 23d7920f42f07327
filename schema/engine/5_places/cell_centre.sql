-- Purpose: the longitude or latitude of the centre of a point's cell.
CREATE OR REPLACE FUNCTION engine.cell_centre(degrees double precision) RETURNS double precision
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (floor(degrees::numeric * 10) * 0.1 + 0.05)::double precision;
