-- Purpose: a submission's name is used once.
-- Rule:    writers are held off, and it fails unless the name is independent.
CREATE OR REPLACE FUNCTION archive.claim_name(name text) RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
    PERFORM base.begin_write();
    IF NOT coalesce(ref.is_name(name), FALSE) OR name = 'live' THEN
        RAISE invalid_parameter_value USING message = format('%L cannot name a submission', name);
    ELSIF EXISTS (SELECT FROM archive.submissions WHERE submission = name) THEN
        RAISE unique_violation USING
            message = format('the submission %L exists already, and cannot be changed', name);
    END IF;
END
$$;
