-- Purpose: the name that all rows of a group share.
-- Rule:    NULL if they differ.
CREATE OR REPLACE FUNCTION base.sole_value(names text[]) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE WHEN names[1] = all(names) THEN names[1] END;
