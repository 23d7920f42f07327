-- Purpose: a row that plain SQL changes no longer comes from its file.
-- Rule:    its file and row are cleared. record_changes.sql sets the trigger.
CREATE OR REPLACE FUNCTION base.forget_source() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    new.source_id := NULL;
    new.source_row := NULL;
    RETURN new;
END
$$;
