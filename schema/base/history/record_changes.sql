-- Purpose: every change to a loadable table is recorded, whoever makes it and however.
-- Rule:    statement triggers copy the rows before and after into audit.changes. A load names
--          itself in the setting tierfall.load, and must be open. Its rows come from its own files,
--          except that an undo brings a row back as it was, with its file.
CREATE OR REPLACE FUNCTION base.record_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET extra_float_digits = 1 SET jit = off SET enable_nestloop = off
AS $$
DECLARE
    named constant integer := nullif(current_setting('tierfall.load', TRUE), '');
    borrowed integer;
BEGIN
    IF named IS NOT NULL THEN
        PERFORM base.require_open_load(named);
    END IF;
    IF tg_op IN ('INSERT', 'UPDATE') THEN
        EXECUTE format(
            $query$
            SELECT min(source_id)
            FROM new_rows AS n
            WHERE source_id <> ALL($1) AND source_id IS NOT NULL AND NOT EXISTS (
                SELECT FROM audit.changes AS c
                WHERE (c.load, c.table_name, c.row_id) = ($2, %1$L, n.id) AND c.old_row IS NOT NULL
                    AND to_jsonb(json_populate_record(ROW(n.*)::%1$s, c.old_row)) = to_jsonb(n)
            )
            $query$,
            tg_relid::regclass
        ) INTO borrowed
        USING
            ARRAY(SELECT source_id FROM audit.sources WHERE load = named),
            (SELECT undoes FROM audit.loads WHERE load = named);
        IF borrowed IS NOT NULL THEN
            RAISE insufficient_privilege USING message = format(
                'a row of %s names source %s, which is no file of this load', tg_relid::regclass, borrowed
            );
        END IF;
    END IF;
    EXECUTE format(
        'INSERT INTO audit.changes (load, changed_at, changed_by, table_name, row_id, old_row, new_row)'
        ' SELECT $1, now(), session_user, $2, changed.* FROM (%s) AS changed',
        CASE tg_op
            WHEN 'INSERT' THEN 'SELECT id, NULL::json, to_json(n) FROM new_rows AS n'
            WHEN 'DELETE' THEN 'SELECT id, to_json(o), NULL::json FROM old_rows AS o'
            WHEN 'UPDATE' THEN
                'SELECT id, to_json(o), to_json(n) FROM old_rows AS o FULL JOIN new_rows AS n USING (id)'
            ELSE format('SELECT id, to_json(o), NULL::json FROM %s AS o', tg_relid::regclass)
        END
    ) USING named, tg_relid::regclass::text;
    RETURN NULL;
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
