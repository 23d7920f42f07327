-- Purpose: store.changes for many activities, on several cores.
-- Rule:    activities are independent, so a long list is cut into slices, one branch of a UNION ALL
--          each, which PostgreSQL hands to parallel workers. (It never does so inside an INSERT,
--          hence a function of its own.) The slices grow shorter, so that the workers end together.
CREATE OR REPLACE FUNCTION store.changes_side_by_side(shape anyelement, activities text[])
RETURNS TABLE (stored tid, computed anyelement)
LANGUAGE plpgsql STABLE
SET parallel_setup_cost = 0 SET parallel_tuple_cost = 0 SET parallel_leader_participation = off
AS $$
DECLARE
    total constant integer := cardinality(activities);
BEGIN
    RETURN QUERY EXECUTE (
        SELECT string_agg(
            format('SELECT * FROM store.changes(NULL::%s, %L)', pg_typeof(shape), slice), ' UNION ALL ' ORDER BY number
        )
        FROM (
            SELECT ceil((place::float8 / total) ^ 2 * ceil(total / 25.0)) AS number, array_agg(activity) AS slice
            FROM unnest(activities) WITH ORDINALITY AS listed (activity, place)
            GROUP BY number
        ) AS slices
    );
END
$$;
