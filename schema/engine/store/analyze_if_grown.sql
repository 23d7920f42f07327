-- Purpose: the queries that follow a large write, in the same transaction, get good plans.
-- Rule:    statistics are renewed when the rows written exceed a fifth of those last counted.
CREATE OR REPLACE FUNCTION store.analyze_if_grown(relation regclass, written bigint) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET default_statistics_target = 20
AS $$
BEGIN
    IF written > (SELECT greatest(reltuples / 5, 200) FROM pg_class WHERE oid = relation) THEN
        EXECUTE format('ANALYZE %s', relation);
    END IF;
END
$$;
