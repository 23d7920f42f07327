-- Purpose: a finished load is closed, and who made a load, and when, come from the server.
-- Rule:    a load is open only to the transaction that made it, and only until it makes another.
--          Files and changes can be credited to no other. (A transaction's number is unique only
--          on one server, and a backup carries loads to another: hence the time as well.)
CREATE OR REPLACE FUNCTION audit.require_open(named integer) RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
    IF NOT EXISTS (
        SELECT FROM (SELECT * FROM audit.loads ORDER BY load DESC LIMIT 1) AS latest
        WHERE (load, written_in, loaded_at) = (named, pg_current_xact_id(), now())
    ) THEN
        RAISE insufficient_privilege USING
            message = format('load %s is not open: nothing can be added to a finished load', named);
    END IF;
END
$$;

COMMENT ON FUNCTION audit.require_open IS 'Fails unless this transaction is making that load.';

CREATE OR REPLACE FUNCTION audit.vouch() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    IF tg_table_name = 'sources' THEN
        PERFORM audit.require_open(new.load);
        RETURN new;
    END IF;
    PERFORM audit.begin_write();
    IF (new.load, new.loaded_at, new.loaded_by, new.written_in) IS DISTINCT FROM (
        (SELECT coalesce(max(load), 0) + 1 FROM audit.loads), now(), session_user, pg_current_xact_id()
    ) THEN
        RAISE insufficient_privilege USING
            message = 'a load takes the next number, and its role and time come from the server';
    END IF;
    RETURN new;
END
$$;

COMMENT ON FUNCTION audit.vouch IS 'Refuses a load under another name or time, and a file for a finished load.';

CREATE OR REPLACE TRIGGER vouch BEFORE INSERT ON audit.loads
FOR EACH ROW EXECUTE FUNCTION audit.vouch();

CREATE OR REPLACE TRIGGER vouch BEFORE INSERT ON audit.sources
FOR EACH ROW EXECUTE FUNCTION audit.vouch();
