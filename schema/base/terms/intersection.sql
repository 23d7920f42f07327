-- Purpose: the values that two lists both have.
-- Rule:    in the order of the first.
CREATE OR REPLACE FUNCTION base.intersection(one anycompatiblearray, other anycompatiblearray)
RETURNS anycompatiblearray
LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
AS 'SELECT CASE WHEN one <@ other THEN one ELSE ARRAY(SELECT v FROM unnest(one) AS v WHERE v = ANY(other)) END';
