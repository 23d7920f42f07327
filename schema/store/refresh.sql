-- Purpose: store the rows of every stale activity again. It changes the speed, never a figure.
-- Rule:    every transaction that writes calls it before it commits, and may do so sooner by hand.
--          Each layer is stored before the next is computed, so that nothing is computed twice.
CREATE OR REPLACE FUNCTION store.refresh(everything boolean = FALSE) RETURNS integer
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET jit = off
AS $$
DECLARE
    name text;
    activities text[];
    removed bigint;
    written bigint;
BEGIN
    PERFORM audit.begin_write();
    PERFORM store.mark(ARRAY(SELECT activity FROM input.activities WHERE everything));
    FOREACH name IN ARRAY store.layers() LOOP
        activities := ARRAY(SELECT activity FROM store.stale WHERE layer = name ORDER BY 1);
        CONTINUE WHEN activities = '{}';
        EXECUTE format('DELETE FROM store.%I WHERE activity = ANY($1)', name) USING activities;
        GET DIAGNOSTICS removed = ROW_COUNT;
        EXECUTE format(
            'INSERT INTO store.%1$I SELECT * FROM store.compute(NULL::store.%1$I, %1$L, $1)', name
        ) USING activities;
        GET DIAGNOSTICS written = ROW_COUNT;
        DELETE FROM store.stale WHERE layer = name;
        PERFORM store.analyze_if_grown(format('store.%I', name)::regclass, written - removed);
    END LOOP;
    RETURN cardinality(activities);
END
$$;

COMMENT ON FUNCTION store.refresh IS 'Stores the stale activities again, and returns how many.';
