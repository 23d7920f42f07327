-- Purpose: store the rows of every stale activity again. It changes the speed, never a figure.
-- Rule:    every transaction that writes calls it before it commits, and may do so sooner by hand.
--          Each layer is stored before the next is computed, so that nothing is computed twice.
CREATE OR REPLACE FUNCTION store.refresh(everything boolean = FALSE) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off SET work_mem = '256MB'
AS $$
DECLARE
    name text;
    activities text[];
    grown bigint;
BEGIN
    PERFORM base.begin_write();
    PERFORM store.mark(ARRAY(SELECT activity FROM input.activities WHERE everything));
    FOREACH name IN ARRAY store.layers() LOOP
        activities := ARRAY(SELECT activity FROM store.stale WHERE layer = name ORDER BY 1);
        CONTINUE WHEN activities = '{}';
        EXECUTE format(
            $sql$
            WITH changes AS (SELECT * FROM store.changes_side_by_side(NULL::store.%1$I, $1)),
            removed AS (DELETE FROM store.%1$I WHERE ctid = ANY(ARRAY(SELECT stored FROM changes)) RETURNING 1),
            written AS (
                INSERT INTO store.%1$I SELECT (computed).* FROM changes
                WHERE (computed).activity IS NOT NULL AND (SELECT count(*) FROM removed) >= 0  -- once the old rows are gone
                RETURNING 1
            )
            SELECT (SELECT count(*) FROM written) - (SELECT count(*) FROM removed)
            $sql$, name
        ) INTO grown USING activities;
        DELETE FROM store.stale WHERE layer = name;
        PERFORM store.analyze_if_grown(format('store.%I', name)::regclass, grown);
    END LOOP;
    RETURN cardinality(activities);
END
$$;
