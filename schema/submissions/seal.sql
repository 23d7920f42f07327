-- Purpose: nothing can be added to a submission, and its name is used once.
-- Rule:    a submission's rows are written first and its row in archive.submissions last. From then
--          on, rows under that name are refused. (audit.keep refuses all other changes.)
CREATE OR REPLACE FUNCTION archive.claim(name text) RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
    PERFORM audit.begin_write();
    IF NOT coalesce(ref.is_name(name), FALSE) OR name = 'live' THEN
        RAISE invalid_parameter_value USING message = format('%L cannot name a submission', name);
    ELSIF EXISTS (SELECT FROM archive.submissions WHERE submission = name) THEN
        RAISE unique_violation USING
            message = format('the submission %L exists already, and cannot be changed', name);
    END IF;
END
$$;

COMMENT ON FUNCTION archive.claim IS 'Holds off writers, and fails unless the name is free.';

CREATE OR REPLACE FUNCTION archive.refuse_additions() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    PERFORM archive.claim(submission) FROM (SELECT DISTINCT submission FROM new_rows) AS named;
    RETURN NULL;
END
$$;

COMMENT ON FUNCTION archive.refuse_additions IS 'Refuses rows for a submission that is complete.';

DO $$
DECLARE
    sealed regclass;
BEGIN
    FOR sealed IN
        SELECT c.oid
        FROM pg_class AS c
        INNER JOIN pg_attribute AS a ON c.oid = a.attrelid AND a.attname = 'submission'
        WHERE c.relkind = 'r' AND c.relnamespace = 'archive'::regnamespace AND c.relname <> 'submissions'
    LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER sealed AFTER INSERT ON %s REFERENCING NEW TABLE AS new_rows'
            ' FOR EACH STATEMENT EXECUTE FUNCTION archive.refuse_additions()',
            sealed
        );
    END LOOP;
END
$$;
