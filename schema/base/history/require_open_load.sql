-- Purpose: a finished load is closed.
-- Rule:    a load is open only to the transaction that made it, and only until it makes another.
--          Files and changes can be credited to no other. (A transaction's number is unique only
--          on one server, and a backup carries loads to another: hence the time as well.)
CREATE OR REPLACE FUNCTION base.require_open_load(named integer) RETURNS void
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
