-- Purpose: the values that two lists both have.
-- Rule:    in the order of the first.
CREATE OR REPLACE FUNCTION base.intersection(one text[], other text[]) RETURNS text[]
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN CASE WHEN one <@ other THEN one ELSE array(SELECT name FROM unnest(one) AS name WHERE name = any(other)) END;
