-- Purpose: the fractions of particulate matter.
-- Rule:    from the coarsest to the finest. Each is a part of those before it.
CREATE OR REPLACE FUNCTION calc.particle_sizes() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY['TSP', 'PM10', 'PM2.5', 'BC'];

COMMENT ON FUNCTION calc.particle_sizes IS 'TSP, PM10, PM2.5 and BC, in that order.';
