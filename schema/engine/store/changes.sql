-- Purpose: compute one layer for some activities, and say where that differs from what is stored.
-- Grain:   key of the layer's table. `stored` is where its old row is, and `computed` its new one.
-- Rule:    rows are compared byte for byte. A correction, a new year or a new setting leaves most
--          of them as they were, and those are not written again. A row that a new plan packs in
--          another order counts as changed, which costs time and nothing else. `shape` is a NULL of
--          the table's row type.
CREATE OR REPLACE FUNCTION store.changes(shape anyelement, activities text[])
RETURNS TABLE (stored tid, computed anyelement)
LANGUAGE plpgsql STABLE PARALLEL SAFE
SET enable_mergejoin = off SET max_parallel_workers_per_gather = 0
AS $$
BEGIN
    RETURN QUERY EXECUTE (
        SELECT format(
            'SELECT stored.ctid, computed FROM (SELECT ctid, s, * FROM store.%1$I AS s WHERE activity = ANY($1)) AS stored'
            ' FULL JOIN store.%2$I($1) AS computed USING (%3$s) WHERE (stored.s *= computed) IS NOT TRUE',
            c.relname, 'compute_' || c.relname, string_agg(quote_ident(a.attname), ', ')
        )
        FROM pg_class AS c
        INNER JOIN pg_index AS i ON c.oid = i.indrelid AND i.indisprimary
        INNER JOIN pg_attribute AS a ON c.oid = a.attrelid AND a.attnum = ANY(i.indkey)
        WHERE c.oid = pg_typeof(shape)::text::regclass
        GROUP BY c.relname
    ) USING activities;
END
$$;
