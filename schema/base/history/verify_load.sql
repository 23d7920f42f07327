-- Purpose: who made a load, and when, come from the server.
-- Rule:    a load takes the next number. A file can be added only to a load that is open.
CREATE OR REPLACE FUNCTION base.verify_load() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    IF tg_table_name = 'sources' THEN
        PERFORM base.require_open_load(new.load);
        RETURN new;
    END IF;
    PERFORM base.begin_write();
    IF (new.load, new.loaded_at, new.loaded_by, new.written_in) IS DISTINCT FROM (
        (SELECT coalesce(max(load), 0) + 1 FROM audit.loads), now(), session_user, pg_current_xact_id()
    ) THEN
        RAISE insufficient_privilege USING
            message = 'a load takes the next number, and its role and time come from the server';
    END IF;
    RETURN new;
END
$$;

CREATE OR REPLACE TRIGGER vouch BEFORE INSERT ON audit.loads
FOR EACH ROW EXECUTE FUNCTION base.verify_load();

CREATE OR REPLACE TRIGGER vouch BEFORE INSERT ON audit.sources
FOR EACH ROW EXECUTE FUNCTION base.verify_load();
