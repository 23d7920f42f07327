-- Purpose: what tells a stream from the others of its plant, in words.
-- Rule:    a blank fuel is production.
CREATE OR REPLACE FUNCTION base.stream_text(province text, technology text, fuel text) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN concat_ws(', ', coalesce(fuel, 'production'), technology, 'province ' || province);
