-- Purpose: Table8, the recalculations since an earlier submission.
-- Grain:   year, category or total, and gas or family.
-- Rule:    see public_report.crt_changes. With no `newer`, the live figures are the latest. A
--          submission that was frozen without the CRT is compared by the rows of its Table10.
CREATE OR REPLACE FUNCTION report.crt_recalculations(older text, newer text DEFAULT NULL)
RETURNS TABLE (
    year integer, category text, gas text, previous double precision, latest double precision,
    difference double precision, difference_pct double precision,
    impact_without_lulucf_pct double precision, impact_pct double precision
)
LANGUAGE plpgsql STABLE
AS $$
#variable_conflict use_column
DECLARE
    unknown constant text := (
        SELECT min(name) FROM unnest(ARRAY[older, newer]) AS name
        WHERE name NOT IN (SELECT submission FROM report.submissions WHERE submission IS NOT NULL)
    );
    has_crt constant boolean := EXISTS (
        SELECT FROM report.submission_cells WHERE submission = older AND official_table = 'CRT'
    );
BEGIN
    IF unknown IS NOT NULL THEN
        RAISE no_data_found USING message = format('there is no submission %L', unknown);
    END IF;
    RETURN QUERY
    WITH cells AS (
        SELECT FALSE AS is_latest, year, category, part, item, value, text
        FROM report.submission_cells
        WHERE submission = older AND official_table = CASE WHEN has_crt THEN 'CRT' ELSE 'Table10' END
        UNION ALL
        SELECT TRUE, year, category, part, item, value, text
        FROM report.submission_cells
        WHERE submission = newer AND official_table = 'CRT'
        UNION ALL
        SELECT TRUE, year, category, part, item, value, text
        FROM tables.all_rows(NULL::tables.crt_cells)
        WHERE newer IS NULL
    ),

    sides AS (
        SELECT
            json_agg(cells) FILTER (WHERE NOT is_latest) AS previous_cells,
            json_agg(cells) FILTER (WHERE is_latest) AS latest_cells
        FROM cells
        WHERE part = '' AND (category, item) IN (TABLE tables.recalculated_cells)
    )

    SELECT c.* FROM sides CROSS JOIN LATERAL public_report.crt_changes(previous_cells, latest_cells, has_crt) AS c;
END
$$;

COMMENT ON FUNCTION report.crt_recalculations IS
'Table8: the change in kt of CO2 equivalents from one submission to another, or to the live data.';
