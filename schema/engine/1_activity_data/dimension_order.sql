-- Purpose: the dimension in which a stream is shown and compared, if it is known in several.
-- Rule:    fuel prefers energy, then mass. Production prefers mass. The lowest comes first.
CREATE OR REPLACE FUNCTION engine.dimension_order(dimension text, fuel text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN dimension = 'energy' AND fuel IS NOT NULL THEN 1 WHEN dimension = 'mass' THEN 2 ELSE 3 END;
