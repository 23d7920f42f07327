-- Purpose: why a candidate did not compete in a year.
-- Rule:    the obstacle of its first engine.condition that the year does not meet. NULL if it meets them all.
CREATE OR REPLACE FUNCTION review.first_obstacle(conditions engine.condition[], in_year integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN (SELECT c.obstacle FROM unnest(conditions) AS c WHERE NOT c.years @> in_year LIMIT 1);
