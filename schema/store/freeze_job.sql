-- Purpose: one of the jobs that a submission is made of, so that a worker can do it alone.
-- Grain:   for a feeder of report.official_cells, each cell with all its years; for `hidden`, each key
--          of calc.hidden_cells, with its tree as the table; for `errors`, one row with their count.
-- Rule:    see store.freeze_jobs.
CREATE OR REPLACE FUNCTION store.freeze_job(job text, of_years integer[], against text[])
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
        numbers := ARRAY[calc.standing_errors()];
        RETURN NEXT;
    ELSIF job = 'hidden' THEN
        RETURN QUERY
        SELECT k.tree, k.category, k.part, k.item, year_list, numbers, texts, range_agg(k.years)
        FROM (
            SELECT * FROM calc.hidden_cells(of_years, against) UNION ALL SELECT * FROM calc.hidden_before(against)
        ) AS k
        GROUP BY k.tree, k.category, k.part, k.item;
    ELSIF job = 'Annex VI' THEN
        RETURN QUERY SELECT job, *, hidden FROM calc.point_source_series();
    ELSE
        RETURN QUERY EXECUTE format(
            'SELECT official_table::text, category::text, part::text, item::text, array_agg(year::smallint),'
            ' array_agg(value), array_agg(text::text), NULL::int4multirange FROM %s GROUP BY 1, 2, 3, 4',
            CASE job
                WHEN 'CRF' THEN 'calc.crf_cells'
                WHEN 'Annex I' THEN 'calc.nfr_official_cells WHERE official_table = ''Annex I'''
                WHEN 'assessment' THEN 'calc.assessment_cells'
            END
        );
    END IF;
END
$$;

COMMENT ON FUNCTION store.freeze_job IS 'One part of what a submission keeps, packed by series of years.';
