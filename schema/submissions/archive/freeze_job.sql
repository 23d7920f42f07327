-- Purpose: one of the jobs that a submission is made of, so that a worker can do it alone.
-- Grain:   for a feeder of tables.official_cells, each cell with all its years; for `hidden`, each key
--          of submissions.hidden_cells, with its tree as the table; for `errors`, one row with their count.
-- Rule:    see archive.freeze_jobs.
CREATE OR REPLACE FUNCTION archive.freeze_job(job text, of_years integer[], against text[])
RETURNS TABLE (
    official_table text, category text, part text, item text,
    year_list smallint[], numbers double precision[], texts text[], hidden int4multirange
)
LANGUAGE plpgsql STABLE PARALLEL SAFE COST 1e8
SET enable_nestloop = off SET enable_mergejoin = off SET enable_sort = off
SET max_parallel_workers_per_gather = 0 SET work_mem = '128MB'
AS $$
BEGIN
    IF job = 'errors' THEN
        numbers := ARRAY[review.open_errors()];
        RETURN NEXT;
    ELSIF job = 'hidden' THEN
        RETURN QUERY
        SELECT k.tree, k.category, k.part, k.item, year_list, numbers, texts, range_agg(k.years)
        FROM (
            SELECT * FROM submissions.hidden_cells(of_years, against)
            UNION ALL SELECT * FROM submissions.hidden_earlier(against)
        ) AS k
        GROUP BY k.tree, k.category, k.part, k.item;
    ELSE
        RETURN QUERY EXECUTE format(
            'SELECT official_table::text, category::text, part::text, item::text, array_agg(year::smallint),'
            ' array_agg(value), array_agg(text::text), NULL::int4multirange FROM %s GROUP BY 1, 2, 3, 4',
            CASE job
                WHEN 'CRF' THEN 'tables.crf_cells'
                WHEN 'assessment' THEN 'tables.assessment_cells'
                WHEN 'Annex VI' THEN  -- all years at once: each stream is then read once
                    '(SELECT ''Annex VI'' AS official_table, * FROM tables.point_source_cells(0, 9999)) AS cells'
                ELSE format('tables.nfr_official_cells WHERE official_table = %L', job)
            END
        );
    END IF;
END
$$;
