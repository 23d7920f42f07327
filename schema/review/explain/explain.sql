-- Purpose: the whole explanation of one activity and year: the same ranking, losers left in.
-- Grain:   series, pollutant and line: the result, each input, and each candidate that lost.
-- Rule:    a ratio that ranks above the winner, or has none, lost for want of its base pollutant.
--          A line `is_routine` if it has no bearing on the figure: an input that was not used, a
--          factor of another period, a measured year that is only further away.
CREATE OR REPLACE FUNCTION review.explain(of_activity text, in_year integer)
RETURNS SETOF review.explained_line
LANGUAGE plpgsql STABLE ROWS 100
SET plan_cache_mode = force_generic_plan SET enable_nestloop = off SET enable_mergejoin = off SET jit = off
AS $$
BEGIN
    RETURN QUERY
    WITH candidates AS (
        SELECT * FROM review.explained_factors(of_activity, in_year)
        UNION ALL
        SELECT * FROM review.explained_measurements(of_activity, in_year)
    ),

    figures AS (
        SELECT r.*, CASE WHEN w.obstacle IS NULL THEN w.rank END AS winning_rank, w.reference, w.source_id, w.source_row
        FROM review.explained_arithmetic(of_activity, in_year) AS r
        LEFT JOIN candidates AS w USING (series, pollutant, input_table, input_id)
    ),

    listed AS (
        SELECT series, pollutant, input_table, dimension FROM figures
        UNION ALL
        SELECT DISTINCT series, pollutant, NULL, NULL FROM candidates AS c
        WHERE NOT EXISTS (SELECT FROM figures AS f WHERE (c.series, c.pollutant) = (f.series, f.pollutant))
    ),

    inputs AS (
        SELECT
            series, f.pollutant, i.detail, i.reference, i.source_id, i.source_row, i.property,
            review.uses_property(i.property, i.given, f.pollutant, f.input_table, f.dimension) AS is_used
        FROM review.explained_inputs(of_activity, in_year) AS i
        INNER JOIN listed AS f USING (series)
        UNION ALL
        SELECT series, pollutant, i.detail, i.reference, i.source_id, i.source_row, NULL, i.is_used
        FROM review.explained_reductions(of_activity, in_year) AS i
        INNER JOIN listed USING (series, pollutant)
    ),

    lines AS (
        SELECT
            series, pollutant, 'result' AS role, 0 AS rank, method, tonnes, detail, NULL AS reason,
            FALSE AS is_routine, reference, source_id, source_row
        FROM figures
        UNION ALL
        SELECT
            series, pollutant, 'input', 0, NULL, NULL, detail,
            CASE WHEN NOT is_used THEN 'it does not enter this figure' END,
            property IS NOT NULL AND NOT is_used, reference, source_id, source_row
        FROM inputs
        UNION ALL
        SELECT
            series, pollutant, CASE WHEN won THEN 'used' ELSE 'lost' END, c.rank, NULL, NULL,
            CASE
                WHEN c.base_pollutant IS NULL AND f.base_pollutant IS NOT NULL AND won
                    THEN format('%s, as a share of the factor for %s, which the plant measures',
                        c.detail, f.base_pollutant)
                ELSE c.detail
            END,
            CASE
                WHEN won THEN NULL
                WHEN c.obstacle IS NOT NULL THEN c.obstacle
                WHEN c.base_pollutant IS NOT NULL AND coalesce(c.rank < f.winning_rank, TRUE)
                    THEN format('the stream has no %s to take a share of', c.base_pollutant)
                WHEN f.winning_rank IS NULL THEN 'an imported estimate is replaced by the row''s own figure'
                ELSE review.why_lost(c.rank, f.winning_rank)
            END,
            c.is_routine AND NOT won, c.reference, c.source_id, c.source_row
        FROM candidates AS c
        LEFT JOIN figures AS f USING (series, pollutant)
        CROSS JOIN LATERAL (
            SELECT (
                (c.input_id, c.input_table) = (f.input_id, f.input_table) AND c.obstacle IS NULL
                OR c.is_on_line AND f.method = 'plant_implicit'
            ) IS TRUE AS won
        ) AS outcome
    )

    SELECT
        s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.portion, l.pollutant, l.role, l.rank,
        l.method, l.tonnes, l.detail, l.reason, l.is_routine, l.reference, o.file, o.sheet, l.source_row, o.load
    FROM lines AS l
    INNER JOIN engine.series AS s ON s.activity = of_activity AND l.series = s.series
    LEFT JOIN audit.sources AS o ON l.source_id = o.source_id;
END
$$;
