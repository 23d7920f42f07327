-- Purpose: compute one layer for many activities, on several cores.
-- Rule:    activities are independent, so a long list is cut into slices, one branch of a UNION ALL
--          each, which PostgreSQL hands to parallel workers. (It never does so inside an INSERT,
--          hence a function of its own.) `shape` is a NULL of the layer's row type.
CREATE OR REPLACE FUNCTION store.compute(shape anyelement, layer text, activities text[])
RETURNS SETOF anyelement
LANGUAGE plpgsql STABLE
SET parallel_setup_cost = 0 SET parallel_tuple_cost = 0 SET parallel_leader_participation = off
SET work_mem = '256MB'
AS $$
DECLARE
    slice constant integer := greatest(20, cardinality(activities) / 16);
BEGIN
    RETURN QUERY EXECUTE (
        SELECT string_agg(
            format(
                'SELECT * FROM calc.%I(%L)', 'compute_' || layer, activities[first:first + slice - 1]
            ),
            ' UNION ALL '
        )
        FROM generate_series(1, cardinality(activities), slice) AS first
    );
END
$$;

COMMENT ON FUNCTION store.compute IS 'The rows of one layer for a list of activities.';
