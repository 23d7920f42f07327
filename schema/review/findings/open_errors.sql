-- Purpose: how many errors nobody has mended or accepted, for whoever is about to report.
-- Rule:    the same as counting the errors of report.findings, with less work. A check's findings are
--          worded and weighed only if their size bears on the count, or if some have been accepted. The
--          other checks are just counted, and the planner drops whatever can only warn. The
--          joins are those of review.run_check, whatever the caller's: some checks crawl if they may not sort.
CREATE OR REPLACE FUNCTION review.open_errors() RETURNS bigint
LANGUAGE plpgsql STABLE
SET enable_nestloop = off SET enable_mergejoin = off SET jit = off SET work_mem = '64MB'
SET enable_sort = on SET max_parallel_workers_per_gather = 0
AS $$
DECLARE
    names constant text[] := array(SELECT viewname FROM pg_catalog.pg_views WHERE schemaname = 'checks');
    weighed constant text[] := array(
        SELECT name
        FROM unnest(names) AS name
        WHERE
            EXISTS (SELECT FROM input.accepted_findings WHERE check_name = name OR check_name <> ALL(names))
            OR EXISTS (
                SELECT FROM pg_catalog.pg_attribute
                WHERE attrelid = format('checks.%I', name)::regclass AND attname IN ('is_missing', 'least_pct')
            )
    );
    errors bigint;
    counted bigint;
    other text;
BEGIN
    SELECT count(*) INTO errors
    FROM review.weighed_findings(TRUE)
    WHERE check_name = ANY(weighed) AND severity = 'error' AND accepted_because IS NULL;
    FOREACH other IN ARRAY names LOOP
        CONTINUE WHEN other = ANY(weighed);
        EXECUTE format('SELECT count(*) FROM checks.%I WHERE severity = ''error''', other) INTO counted;
        errors := errors + counted;
    END LOOP;
    RETURN errors;
END
$$;
