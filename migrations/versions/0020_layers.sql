-- Each layer of schema/ has an SQL schema of its own, in the place of calc, and the store no longer
-- keeps anything for the back-test. It is a cache: `init` computes all of it again, as the rules are new.

DO $$
DECLARE
    layer record;
    grantee text;
BEGIN
    FOR layer IN
        SELECT name, purpose, (SELECT pg_get_userbyid(nspowner) FROM pg_namespace WHERE nspname = name) AS owner
        FROM (
            VALUES
            ('base', 'Terms, guards and history.'), ('engine', 'The method, its totals and its places.'),
            ('tables', 'The official tables.'), ('review', 'What the checks, explanations and sheets read.'),
            ('submissions', 'Freezing, recalculations and suppression.')
        ) AS layers (name, purpose)
    LOOP
        -- A team may have a schema of that name. It is shared, unless its owner could then replace our functions.
        IF layer.owner IS NULL THEN
            EXECUTE format('CREATE SCHEMA %I', layer.name);
            EXECUTE format(
                'COMMENT ON SCHEMA %I IS %L', layer.name, layer.purpose || ' Private: it may change in any release.'
            );
        ELSIF layer.owner <> current_user THEN
            RAISE duplicate_schema USING message = format(
                'tierfall needs the schema %1$I, which belongs to %2$I: rename it with ALTER SCHEMA %1$I RENAME TO ...',
                layer.name, layer.owner
            );
        END IF;
        FOR grantee IN
            SELECT coalesce(nullif(acl.grantee, 0)::regrole::text, 'PUBLIC')
            FROM pg_namespace, aclexplode(nspacl) AS acl
            WHERE nspname = 'calc' AND privilege_type = 'USAGE'
        LOOP
            EXECUTE format('GRANT USAGE ON SCHEMA %I TO %s', layer.name, grantee);
        END LOOP;
    END LOOP;
    BEGIN
        DROP SCHEMA calc;
    EXCEPTION WHEN dependent_objects_still_exist THEN
        COMMENT ON SCHEMA calc IS 'tierfall does not use this schema. What it holds is the team''s own.';
    END;
END
$$;

-- Only the engine reads packed arrays, so what the layers above it ask of them stands in plain columns.
TRUNCATE store.series, store.measured, store.runs;
ALTER TABLE store.series
ADD dimension text COLLATE "C", ADD year_count integer NOT NULL, ADD smallest_amount double precision,
ADD largest_amount double precision, ADD is_above_zero boolean;
COMMENT ON COLUMN store.series.dimension IS 'The preferred dimension. NULL if it has no activity data.';
COMMENT ON COLUMN store.series.year_count IS 'How many years it has.';
COMMENT ON COLUMN store.series.smallest_amount IS 'Its smallest quantity in the preferred dimension.';
COMMENT ON COLUMN store.series.largest_amount IS 'Its largest quantity in the preferred dimension.';
COMMENT ON COLUMN store.series.is_above_zero IS 'True if any of its quantities is above zero.';

ALTER TABLE store.measured DROP by_default, ADD dimension text COLLATE "C", ADD amount double precision;
COMMENT ON COLUMN store.measured.dimension IS 'The stream''s preferred dimension.';
COMMENT ON COLUMN store.measured.amount IS 'Its quantity that year, in that dimension.';

ALTER TABLE store.runs DROP displaced, DROP gases;
COMMENT ON COLUMN store.runs.runs IS 'The runs of all its pollutants.';
DROP TYPE store.estimate, store.stake;
