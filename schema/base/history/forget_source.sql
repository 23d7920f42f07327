-- Purpose: clears the file and row of a row that plain SQL writes.
CREATE OR REPLACE FUNCTION base.forget_source() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    new.source_id := NULL;
    new.source_row := NULL;
    RETURN new;
END
$$;

DO $$
DECLARE
    loadable regclass;
    event record;
BEGIN
    FOR loadable IN
        SELECT c.oid
        FROM pg_class AS c
        INNER JOIN pg_attribute AS a ON c.oid = a.attrelid AND a.attname = 'source_row'
        WHERE c.relkind = 'r' AND c.relnamespace IN ('ref'::regnamespace, 'input'::regnamespace)
    LOOP
        FOR event IN
            VALUES
            ('insert', 'AFTER', 'REFERENCING NEW TABLE AS new_rows'),
            ('update', 'AFTER', 'REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows'),
            ('delete', 'AFTER', 'REFERENCING OLD TABLE AS old_rows'),
            ('truncate', 'BEFORE', '')
        LOOP
            EXECUTE format(
                'CREATE OR REPLACE TRIGGER record_%1$s %2$s %1$s ON %4$s %3$s'
                ' FOR EACH STATEMENT EXECUTE FUNCTION base.record_changes()',
                event.column1, event.column2, event.column3, loadable
            );
        END LOOP;
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER forget_source BEFORE INSERT OR UPDATE ON %s FOR EACH ROW'
            ' WHEN (coalesce(current_setting(''tierfall.load'', TRUE), '''') = '''')'
            ' EXECUTE FUNCTION base.forget_source()',
            loadable
        );
    END LOOP;
END
$$;
