-- Purpose: the first name of one list that is in the other.
-- Rule:    NULL if there is none.
CREATE OR REPLACE FUNCTION store.first_shared(own text[], other text[]) RETURNS text
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 1
AS $$
BEGIN
    RETURN (
        SELECT name FROM unnest(own) WITH ORDINALITY AS d (name, place)
        WHERE name = any(other)
        ORDER BY place LIMIT 1
    );
END
$$;
