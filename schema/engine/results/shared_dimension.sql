-- Purpose: the most preferred dimension of a series that a measured year has too.
CREATE OR REPLACE FUNCTION engine.shared_dimension(s engine.series, m engine.measured) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN (s).dimension = any((m).dimensions) THEN (s).dimension
    ELSE store.first_shared((s).dimensions, (m).dimensions)
END;
