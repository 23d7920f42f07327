-- Purpose: one writer at a time.
-- Rule:    a transaction updates the single row of audit.write_lock before it changes any input.
--          Writers queue there, so they cannot deadlock, and each sees all that came before it. A
--          REPEATABLE READ writer with an old snapshot fails here. Readers never wait.
CREATE OR REPLACE FUNCTION base.begin_write() RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
    UPDATE audit.write_lock
    SET writer = pg_current_xact_id()
    WHERE writer IS DISTINCT FROM pg_current_xact_id() OR xmin <> pg_current_xact_id()::xid;
$$;
