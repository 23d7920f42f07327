-- Purpose: three levels of access. Grant one of the roles to a login.
-- Rule:    tierfall_public reads public_report, and can name nothing else.
--          tierfall_reader reads everything, and writes nothing.
--          tierfall_loader also changes inputs, and freezes submissions. It cannot write the store,
--          the changes or the archive itself: triggers and functions do so for it.
--          Only tierfall's own objects are granted, and only to roles that exist. Nothing rests on
--          what PUBLIC may do by default, except CONNECT, which is the administrator's to give.
DO $$
DECLARE
    granted record;
BEGIN
    FOR granted IN
        WITH ours AS (
            SELECT unnest(tables || definitions) AS name FROM audit.installation
        ),

        relations AS (
            SELECT
                name,
                starts_with(name, 'public_report.') AS is_public,
                relkind = 'r' AND (starts_with(name, 'input.') OR starts_with(name, 'ref.') AND EXISTS (
                    SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = 'source_row'
                )) AS is_loadable
            FROM ours
            INNER JOIN pg_class AS c ON c.oid = to_regclass(name)
        ),

        -- A view's functions run as its reader, so even the public role needs those that only read.
        routines AS (
            SELECT
                oid::regprocedure::text AS name,
                prosecdef AND provolatile = 'v'
                    AND schema NOT IN ('engine', 'tables', 'review', 'checks', 'report') AS writes,
                prorettype <> 'trigger'::regtype
                AND (schema = 'archive' OR proname IN ('refresh', 'analyze_if_grown')) AS for_loaders
            FROM pg_proc, text(pronamespace::regnamespace) AS schema
            WHERE
                schema || '.' || proname IN (TABLE ours)
                OR schema IN ('ref', 'input') AND pg_has_role(proowner, 'USAGE') AND NOT prosecdef
        ),

        grants (roles, what) AS (
            SELECT 'public reader loader', 'USAGE ON SCHEMA public_report'
            UNION ALL
            SELECT 'reader loader', 'USAGE ON SCHEMA ref, input, audit, base, engine, store, tables, review, checks,'
                ' submissions, archive, report'
            UNION ALL
            SELECT 'public', 'SELECT ON ' || string_agg(name, ', ') FROM relations WHERE is_public
            UNION ALL
            SELECT 'reader loader', 'SELECT ON ' || string_agg(name, ', ') FROM relations
            UNION ALL
            SELECT 'loader', 'INSERT, UPDATE, DELETE ON ' || string_agg(name, ', ') FROM relations WHERE is_loadable
            UNION ALL
            SELECT 'loader', 'INSERT ON audit.loads, audit.sources'
            UNION ALL
            SELECT 'public reader loader', 'EXECUTE ON ROUTINE ' || string_agg(name, ', ') FROM routines
            WHERE NOT writes
            UNION ALL
            SELECT 'loader', 'EXECUTE ON ROUTINE ' || string_agg(name, ', ') FROM routines
            WHERE writes AND for_loaders
            UNION ALL
            SELECT 'loader', 'USAGE ON DOMAIN ' || string_agg(oid::regtype::text, ', ') FROM pg_type
            WHERE typnamespace = 'ref'::regnamespace AND typtype = 'd'
        )

        SELECT format('REVOKE ALL ON ROUTINE %s FROM PUBLIC', string_agg(name, ', ')) AS command
        FROM routines
        WHERE writes
        UNION ALL
        SELECT format('GRANT %s TO %I', what, rolname)
        FROM grants, string_to_table(roles, ' ') AS role
        INNER JOIN pg_roles ON rolname = 'tierfall_' || role
    LOOP
        EXECUTE granted.command;
    END LOOP;
END
$$;
