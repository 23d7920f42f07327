-- Purpose: the whole explanation of one activity and year: the same ranking, losers left in.
-- Grain:   series, pollutant and line: the result, each input, and each candidate that lost.
-- Rule:    a ratio that ranks above the winner, or has none, lost for want of its base pollutant.
--          A line `is_routine` if it has no bearing on the figure: an input that was not used, a
--          factor of another period, a measured year that is only further away.
CREATE OR REPLACE FUNCTION calc.explain(of_activity text, in_year integer)
RETURNS TABLE (
    plant text, province text, technology text, fuel text, fuel_group text, portion text, pollutant text,
    role text, rank integer, method text, tonnes double precision, detail text, reason text,
    is_routine boolean, reference text, file text, sheet text, file_row integer, load integer
)
LANGUAGE plpgsql STABLE SET plan_cache_mode = force_generic_plan SET enable_nestloop = off SET enable_mergejoin = off
SET jit = off
AS $$
#variable_conflict use_column
BEGIN
    RETURN QUERY
    WITH results AS (
        SELECT * FROM calc.explained_arithmetic(of_activity, in_year)
    ),

    candidates AS (
        SELECT
            series, pollutant, input_table, input_id, rank, base_pollutant, detail, obstacle, is_routine,
            FALSE AS is_other_end
        FROM calc.explained_factors(of_activity, in_year)
        UNION ALL
        SELECT series, pollutant, 'measurements', input_id, rank, NULL, detail, obstacle, is_routine, is_other_end
        FROM calc.explained_measurements(of_activity, in_year)
    ),

    judged AS (
        SELECT
            c.*, outcome.won, r.base_pollutant AS winners_base,
            min(c.rank) FILTER (WHERE outcome.won) OVER (PARTITION BY series, pollutant) AS winning_rank
        FROM candidates AS c
        LEFT JOIN results AS r USING (series, pollutant)
        CROSS JOIN LATERAL (
            SELECT coalesce(
                (c.input_table, c.input_id) = (r.input_table, r.input_id) AND c.obstacle IS NULL
                OR (c.is_other_end AND r.method = 'plant_implicit'), FALSE
            ) AS won
        ) AS outcome
    ),

    figures AS (
        SELECT series, pollutant, r.method, r.input_table, r.input_id, r.dimension
        FROM (SELECT series, pollutant FROM results UNION SELECT series, pollutant FROM candidates) AS listed
        LEFT JOIN results AS r USING (series, pollutant)
    ),

    inputs AS (
        SELECT
            series, f.pollutant, i.detail, i.input_table, i.input_id,
            calc.uses_property(i.property, i.given, f.pollutant, f.input_table, f.dimension) AS is_used
        FROM calc.explained_inputs AS i
        INNER JOIN figures AS f USING (series)
        WHERE i.activity = of_activity AND i.year = in_year
        UNION ALL
        SELECT
            series, pollutant, i.detail, i.input_table, i.input_id,
            CASE i.input_table WHEN 'abatement' THEN reduced.passes ELSE taken.kept END IS NOT NULL
        FROM calc.explained_reductions AS i
        INNER JOIN figures AS f USING (series, pollutant)
        LEFT JOIN (
            SELECT * FROM calc.recovered(of_activity) WHERE year = in_year
        ) AS taken USING (series, pollutant)
        LEFT JOIN (
            SELECT series AS of_series, pollutant AS of_pollutant, method, input_table, input_id, passes
            FROM calc.factors
            WHERE activity = of_activity AND years @> in_year
        ) AS reduced ON (series, pollutant, f.method, f.input_table, f.input_id)
            = (reduced.of_series, reduced.of_pollutant, reduced.method, reduced.input_table, reduced.input_id)
        WHERE i.activity = of_activity AND i.year = in_year
    ),

    lines AS (
        SELECT
            series, pollutant, 'result' AS role, 0 AS rank, method, tonnes, detail, NULL AS reason,
            input_table, input_id, FALSE AS is_routine
        FROM results
        UNION ALL
        SELECT
            series, pollutant, 'input', 0, NULL, NULL, detail,
            CASE WHEN NOT is_used THEN 'it does not enter this figure' END, input_table, input_id,
            NOT is_used AND input_table = 'fuel_properties'
        FROM inputs
        UNION ALL
        SELECT
            series, pollutant, CASE WHEN won THEN 'used' ELSE 'lost' END, rank, NULL, NULL,
            CASE
                WHEN won AND base_pollutant IS NULL AND winners_base IS NOT NULL
                    THEN format('%s, as a share of the factor for %s, which the plant measures', detail, winners_base)
                ELSE detail
            END,
            CASE
                WHEN won THEN NULL
                WHEN obstacle IS NOT NULL THEN obstacle
                WHEN base_pollutant IS NOT NULL AND coalesce(rank < winning_rank, TRUE)
                    THEN format('the stream has no %s to take a share of', base_pollutant)
                WHEN winning_rank IS NULL THEN 'an imported estimate gives way to the row''s own figure'
                ELSE calc.why_lost(rank, winning_rank)
            END,
            input_table, input_id, is_routine AND NOT won
        FROM judged
    ),

    streams AS (
        SELECT series, plant, province, technology, fuel, fuel_group, portion
        FROM calc.series WHERE activity = of_activity
        UNION
        SELECT series, plant, province, technology, fuel, fuel_group, portion
        FROM calc.runs WHERE activity = of_activity
    )

    SELECT
        s.plant, s.province, s.technology, s.fuel, s.fuel_group, s.portion, l.pollutant, l.role, l.rank,
        l.method, l.tonnes, l.detail, l.reason, l.is_routine, p.reference, p.file, p.sheet, p.file_row, p.load
    FROM lines AS l
    INNER JOIN streams AS s USING (series)
    LEFT JOIN calc.provenance AS p
        ON
            (l.input_table, l.input_id) = (p.input_table, p.input_id)
            AND p.input_id = ANY(ARRAY(SELECT DISTINCT input_id FROM lines));
END
$$;

COMMENT ON FUNCTION calc.explain IS 'The lines that explain one activity in one year.';
