-- Purpose: what changed between two submissions, or between one and the live data.
-- Grain:   convention, category (parents and totals too), year and pollutant, where they differ.
-- Rule:    numbers differ if they do in their first 12 digits; keys are compared in the years that
--          both sides have. An imported submission is compared in its own convention alone, without
--          causes, and a CRT without its keys, which follow the template's shading. What no stream
--          explains is the method's: a change of territory, or of the sums that hold a category. So
--          the three causes always add up to the change.
CREATE OR REPLACE FUNCTION submissions.recalculations(old_submission text, new_submission text)
RETURNS TABLE (
    convention text, category text, year integer, pollutant text,
    old_tonnes double precision, new_tonnes double precision, old_key text, new_key text,
    change_tonnes double precision, change_pct double precision,
    from_activity_data double precision, from_factor double precision, from_method double precision
)
LANGUAGE plpgsql STABLE SET enable_nestloop = off SET enable_mergejoin = off SET jit = off SET work_mem = '64MB'
SET plan_cache_mode = force_custom_plan
AS $$
#variable_conflict use_column
DECLARE
    unknown text := (
        SELECT min(name) FROM unnest(ARRAY[coalesce(old_submission, ''), new_submission]) AS name
        WHERE name NOT IN (SELECT submission FROM archive.submissions)
    );
    imported text[] := ARRAY(
        SELECT DISTINCT CASE
            WHEN EXISTS (
                SELECT FROM archive.cells AS c WHERE (c.submission, c.official_table) = (s.submission, 'Annex I')
            ) THEN 'NFR'
            ELSE 'CRF'
        END
        FROM archive.submissions AS s
        WHERE s.submission IN (old_submission, new_submission) AND s.imported_from IS NOT NULL
    );
BEGIN
    IF unknown IS NOT NULL THEN
        RAISE no_data_found USING message = format('there is no submission %L', unknown);
    ELSIF cardinality(imported) > 1 THEN
        RAISE invalid_parameter_value USING message = format(
            '%L and %L have nothing to compare: one is an Annex I, and the other a CRT', old_submission, new_submission
        );
    END IF;
    RETURN QUERY
    WITH sums_above AS (
        SELECT 'CRF' AS convention, category, co2, summed_in FROM engine.crf_rollup
        UNION ALL
        SELECT 'NFR', nfr, FALSE, nfr FROM tables.nfr_rows
        UNION ALL
        SELECT 'NFR', part, FALSE, total FROM tables.nfr_parts WHERE total = 'NATIONAL TOTAL'
    ),

    causes AS (
        SELECT
            c.convention, h.summed_in AS category, c.year, c.pollutant,
            sum(c.activity_data) AS activity_data, sum(c.factor) AS factor, sum(c.method) AS method
        FROM submissions.change_causes(old_submission, new_submission) AS c
        INNER JOIN sums_above AS h
            ON (c.convention, c.category, c.pollutant = 'CO2') = (h.convention, h.category, h.co2)
        WHERE imported = '{}'
        GROUP BY c.convention, h.summed_in, c.year, c.pollutant
    )

    SELECT
        convention, category, year, pollutant, o.tonnes, n.tonnes, o.notation_key, n.notation_key,
        change.tonnes, 100 * change.tonnes / nullif(abs(o.tonnes), 0),
        coalesce(c.activity_data, zero.tonnes), coalesce(c.factor, zero.tonnes),
        coalesce(c.method, zero.tonnes)
        + CASE WHEN abs(rest.tonnes) > 1e-12 * greatest(abs(o.tonnes), abs(n.tonnes)) THEN rest.tonnes ELSE 0 END
    FROM submissions.compared_cells(old_submission) AS o
    FULL JOIN submissions.compared_cells(new_submission) AS n USING (convention, category, year, pollutant)
    LEFT JOIN causes AS c USING (convention, category, year, pollutant)
    CROSS JOIN LATERAL (SELECT coalesce(n.tonnes - o.tonnes, n.tonnes, -o.tonnes) AS tonnes) AS change
    CROSS JOIN LATERAL (SELECT CASE WHEN imported = '{}' AND change.tonnes IS NOT NULL THEN 0 END AS tonnes) AS zero
    CROSS JOIN LATERAL (SELECT change.tonnes - coalesce(c.activity_data + c.factor + c.method, 0) AS tonnes) AS rest
    WHERE
        (imported = '{}' OR convention = ANY(imported))
        AND (
            num_nulls(o.tonnes, n.tonnes) = 1 OR (o.notation_key <> n.notation_key AND imported <> '{CRF}')
            OR abs(n.tonnes - o.tonnes) > 1e-12 * abs(o.tonnes)
        );
END
$$;
