-- Purpose: the fractions of particulate matter.
-- Rule:    from the coarsest to the finest. Each is a part of those before it.
CREATE OR REPLACE FUNCTION base.particle_sizes() RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN ARRAY['TSP', 'PM10', 'PM2.5', 'BC'];
