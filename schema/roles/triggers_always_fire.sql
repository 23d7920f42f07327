-- Purpose: no session can step round the history, the seals, the guards or the store's marks.
-- Rule:    session_replication_role = replica silences ordinary triggers. All of tierfall's fire always.
DO $$
DECLARE
    silenced record;
BEGIN
    FOR silenced IN
        SELECT tgrelid::regclass AS relation, tgname
        FROM pg_trigger
        WHERE tgenabled <> 'A' AND tgfoid IN (SELECT to_regproc(unnest(definitions)) FROM audit.installation)
    LOOP
        EXECUTE format('ALTER TABLE %s ENABLE ALWAYS TRIGGER %I', silenced.relation, silenced.tgname);
    END LOOP;
END
$$;
