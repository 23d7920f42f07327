-- Purpose: nothing can be added to a submission.
-- Rule:    its rows are written first and its row in archive.submissions last. From then on, rows under
--          that name are refused. base.refuse_changes refuses all other changes.
CREATE OR REPLACE FUNCTION archive.refuse_additions() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    PERFORM archive.claim_name(submission) FROM (SELECT DISTINCT submission FROM new_rows) AS named;
    RETURN NULL;
END
$$;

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
