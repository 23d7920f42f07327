-- Purpose: plain SQL queues with the loads.
-- Rule:    every table of ref and input calls base.begin_write before it is changed.
CREATE OR REPLACE FUNCTION base.queue_writer() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
AS $$
BEGIN
    PERFORM base.begin_write();
    RETURN NULL;
END
$$;

DO $$
DECLARE
    written regclass;
BEGIN
    FOR written IN
        SELECT oid FROM pg_class
        WHERE relkind = 'r' AND relnamespace IN ('ref'::regnamespace, 'input'::regnamespace)
    LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER queue_writer BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE'
            ' ON %s FOR EACH STATEMENT EXECUTE FUNCTION base.queue_writer()',
            written
        );
    END LOOP;
END
$$;
