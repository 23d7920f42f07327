-- Purpose: keep the inventory as it stands, for good.
-- Rule:    the official tables, what is confidential in them, each stream's figures and methods, the count of
--          errors and the GWP set. Writers wait meanwhile, so all of it is of one moment. The GWP set is the
--          one named here, else the inventory's; never the session's, which behind a pooler may be another
--          client's. Unless the submission stands `alone`, it also hides what an earlier one could be
--          subtracted from (submissions.pairs_across_submissions, submissions.hidden_earlier).
CREATE OR REPLACE FUNCTION archive.freeze(
    name text, gwp text = NULL, refuse_errors boolean = FALSE, alone boolean = FALSE
) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET jit = off SET work_mem = '128MB' SET enable_mergejoin = off SET default_statistics_target = 20
AS $$
DECLARE
    session_gwp constant text := current_setting('tierfall.gwp', TRUE);
    all_years integer[];
    against text[];
    standing integer;
BEGIN
    PERFORM archive.claim_name(name), set_config('tierfall.gwp', coalesce(gwp, ''), TRUE);
    PERFORM base.gwp_set(), store.refresh();
    all_years := ARRAY(SELECT year FROM engine.years ORDER BY year);
    IF all_years = '{}' THEN
        RAISE no_data_found USING message = 'the inventory is empty: there is nothing to freeze';
    END IF;
    against := ARRAY(SELECT submission FROM submissions.earlier_submissions WHERE NOT alone);

    WITH done AS (
        SELECT * FROM archive.freeze_jobs(all_years, against)
    ),

    kept AS (
        INSERT INTO archive.cell_series
        SELECT name, c.official_table, c.category, c.part, c.item, c.year_list, c.numbers, c.texts, h.hidden
        FROM done AS c
        CROSS JOIN (SELECT array_agg(pollutant) AS pollutants FROM ref.pollutants) AS known
        CROSS JOIN LATERAL submissions.cell_key(c.official_table, c.category, c.part, c.item, known.pollutants) AS k
        LEFT JOIN done AS h
            ON
                h.job = 'hidden'
                AND (k.tree, k.key_category, k.key_part, k.key_item) = (h.official_table, h.category, h.part, h.item)
        WHERE c.job = 'cells'
    )

    SELECT numbers[1] INTO STRICT standing FROM done WHERE job = 'errors';
    IF refuse_errors AND standing > 0 THEN
        RAISE check_violation USING message = format(
            'nothing was frozen, because of --strict: %s %s: `tierfall check` lists them',
            standing, CASE standing WHEN 1 THEN 'error stands' ELSE 'errors stand' END
        );
    END IF;

    INSERT INTO archive.runs SELECT name, * FROM archive.live_runs;
    INSERT INTO archive.series
    SELECT name, activity, series, stream, dimensions, years, year_list, amounts, data_stream, fraction
    FROM engine.series;
    INSERT INTO archive.submissions (submission, gwp_set, country, errors, years, cell_years, secret_plants)
    VALUES (
        name, base.gwp_set(), (SELECT value FROM input.settings WHERE setting = 'country'), standing, all_years,
        ARRAY(
            SELECT unnest(all_years)
            UNION
            SELECT unnest(year_list)
            FROM archive.cell_series
            WHERE
                submission = name
                AND (all_years[1] > ANY(year_list) OR all_years[cardinality(all_years)] < ANY(year_list))
        ),
        ARRAY(SELECT plant FROM input.plants WHERE confidential ORDER BY plant)
    );
    ANALYZE archive.submissions, archive.cell_series (submission, official_table), archive.runs (submission, activity);
    PERFORM set_config('tierfall.gwp', coalesce(session_gwp, ''), TRUE);
END
$$;
