-- Purpose: the name, if they are all the same; otherwise NULL.
CREATE OR REPLACE FUNCTION base.sole_value(names text[]) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN names[1] = all(names) THEN names[1] END;
