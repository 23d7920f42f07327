-- Purpose: refuses rows for a submission that is complete.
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
