-- Purpose: nothing can be added to a submission, and its name is used once.
-- Rule:    a submission's rows are written first and its row in archive.submissions last. From then
--          on, rows under that name are refused. (base.refuse_changes refuses all other changes.)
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
