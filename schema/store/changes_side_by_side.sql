-- Purpose: store.changes for many activities, on several cores.
-- Rule:    activities are independent, so a long list is cut into slices, one branch of a UNION ALL
--          each, which PostgreSQL hands to parallel workers. (It never does so inside an INSERT,
--          hence a function of its own.)
CREATE OR REPLACE FUNCTION store.changes_side_by_side(shape anyelement, activities text[])
RETURNS TABLE (stored tid, computed anyelement)
LANGUAGE plpgsql STABLE
SET parallel_setup_cost = 0 SET parallel_tuple_cost = 0 SET parallel_leader_participation = off
SET work_mem = '256MB'
AS $$
DECLARE
    slice constant integer := greatest(20, cardinality(activities) / 16);
BEGIN
    RETURN QUERY EXECUTE (
        SELECT string_agg(
            format('SELECT * FROM store.changes(NULL::%s, %L)', pg_typeof(shape), activities[first:first + slice - 1]),
            ' UNION ALL '
        )
        FROM generate_series(1, cardinality(activities), slice) AS first
    );
END
$$;

COMMENT ON FUNCTION store.changes_side_by_side IS 'What changes in one layer, for a long list of activities.';
