-- Purpose: the meaning of a blank plant or technology in a factor, measurement or rule.
-- Rule:    a blank covers anything, a blank included. A name covers only itself.
CREATE OR REPLACE FUNCTION base.covers(named text, actual text) RETURNS boolean
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN named IS NULL OR named IS NOT DISTINCT FROM actual;
