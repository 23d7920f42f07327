-- Purpose: the history cannot be rewritten, and a submission cannot be changed, even by plain SQL.
-- Rule:    their tables refuse UPDATE, DELETE and TRUNCATE.
CREATE OR REPLACE FUNCTION base.refuse_changes() RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
    RAISE restrict_violation USING
        message = format('%s is a permanent record and cannot be changed', tg_relid::regclass);
END
$$;

DO $$
DECLARE
    kept regclass;
BEGIN
    FOR kept IN
        SELECT oid FROM pg_class WHERE relkind = 'r' AND relnamespace = 'archive'::regnamespace
        UNION ALL
        SELECT unnest('{audit.loads, audit.sources, audit.changes, audit.corrections}'::regclass[])
    LOOP
        EXECUTE format(
            'CREATE OR REPLACE TRIGGER keep BEFORE UPDATE OR DELETE OR TRUNCATE ON %s'
            ' FOR EACH STATEMENT EXECUTE FUNCTION base.refuse_changes()',
            kept
        );
    END LOOP;
END
$$;
