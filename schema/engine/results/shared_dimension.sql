-- Purpose: the dimension in which a series is compared with a measured year.
-- Rule:    the most preferred one that both have.
CREATE OR REPLACE FUNCTION engine.shared_dimension(s engine.series, m engine.measured) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN (s).dimension = any((m).dimensions) THEN (s).dimension
    ELSE store.first_shared((s).dimensions, (m).dimensions)
END;
