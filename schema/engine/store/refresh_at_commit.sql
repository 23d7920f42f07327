-- Purpose: after a change by plain SQL, the reports are as quick as after a load.
-- Rule:    a transaction that has made anything stale stores it again as it commits. A load does so
--          itself, to report the effects. Until then the stale activities are computed wherever a
--          view reads them, which is right but can be many times over.
CREATE OR REPLACE FUNCTION store.refresh_at_commit() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    IF EXISTS (SELECT FROM store.stale WHERE layer = new.layer AND activity = new.activity) THEN
        PERFORM store.refresh();
    END IF;
    RETURN NULL;
END
$$;

DO $$
BEGIN
    IF NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = 'store.stale'::regclass) THEN
        CREATE CONSTRAINT TRIGGER refresh_at_commit AFTER INSERT ON store.stale
        DEFERRABLE INITIALLY DEFERRED FOR EACH ROW
        WHEN (new.layer = 'sums' AND coalesce(current_setting('tierfall.load', TRUE), '') = '')
        EXECUTE FUNCTION store.refresh_at_commit();
        ALTER TABLE store.stale ENABLE ALWAYS TRIGGER refresh_at_commit;
    END IF;
END
$$;
