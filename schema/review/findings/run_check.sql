-- Purpose: run one check. A new check is a new view in the schema `checks`, and nothing else.
-- Grain:   finding.
-- Rule:    a check's columns are severity, activity, plant, year, pollutant, message and figures
--          (any that the message does not give). The id is a hash of these seven, so an acceptance
--          lapses when the figures change. A check may add, with no effect on the id:
--            tonnes      the tonnes affected, in the row's pollutant and year;
--            affected    or an array of review.affected, for several pollutants or years;
--            years       all the years that the finding is about;
--            plants      all the plants, if they are several;
--            is_missing  true if those tonnes are a figure that the totals lack;
--            least_pct   the share of a national total below which it is not worth a finding;
--            remark      words to follow the message.
--          Each check is planned by itself, with joins that stay linear, and on one core: `tierfall check`
--          runs several side by side.
CREATE OR REPLACE FUNCTION review.run_check(check_name text, errors_only boolean DEFAULT FALSE)
RETURNS TABLE (
    finding text, severity text, activity text, plant text, year integer, pollutant text, message text,
    years int4multirange, plants text[], affected review.tonnes_affected[], is_missing boolean,
    least_pct double precision
)
LANGUAGE plpgsql STABLE
SET enable_nestloop = off SET enable_mergejoin = off SET jit = off SET work_mem = '64MB'
SET max_parallel_workers_per_gather = 0
AS $$
DECLARE
    absent text := (
        SELECT string_agg(format(', NULL::%s AS %I', optional.type, optional.name), '')
        FROM (
            VALUES
            ('tonnes', 'numeric'), ('affected', 'review.tonnes_affected[]'), ('years', 'int4multirange'),
            ('plants', 'text[]'), ('is_missing', 'boolean'), ('least_pct', 'numeric'), ('remark', 'text')
        ) AS optional (name, type)
        WHERE optional.name NOT IN (
            SELECT attname FROM pg_catalog.pg_attribute WHERE attrelid = format('checks.%I', check_name)::regclass
        )
    );
BEGIN
    RETURN QUERY EXECUTE format(
        $query$
        SELECT
            left(encode(sha256(convert_to(
                %1$L || (severity, activity, plant, year, pollutant, message, figures)::text, 'UTF8'
            )), 'hex'), 10),
            severity, activity, plant, year::integer, pollutant,
            message || coalesce(CASE WHEN message LIKE '%%?' THEN ' (' || remark || ')' ELSE '; ' || remark END, ''),
            coalesce(years, CASE WHEN year IS NOT NULL THEN base.years_between(year, year) END),
            coalesce(plants, array_remove(ARRAY[plant], NULL)),
            coalesce(affected, CASE WHEN tonnes IS NOT NULL THEN ARRAY[review.affected(pollutant, year, tonnes)] END),
            is_missing IS TRUE, least_pct::double precision
        FROM (SELECT * %2$s FROM checks.%1$I) AS found
        WHERE NOT $1 OR severity = 'error' OR is_missing IS TRUE
        $query$,
        check_name, absent
    ) USING errors_only;
END
$$;
