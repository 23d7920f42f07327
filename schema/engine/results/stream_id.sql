-- Purpose: one number for a stream, since its five names may be NULL and are slow to join on.
-- Rule:    the fingerprint that input.activity_data has. A portion of a stream has another.
CREATE OR REPLACE FUNCTION engine.stream_id(
    activity text, plant text, province text, technology text, fuel text, portion text = NULL
) RETURNS bigint
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN input.fingerprint(activity, plant, province, technology, fuel, portion);
