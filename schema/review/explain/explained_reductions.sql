-- Purpose: the efficiencies and recoveries behind each stream's pollutant.
-- Grain:   series, pollutant and input row, for one activity and year.
-- Rule:    every one that is in force. It `is_used` if it reduced the winner.
CREATE OR REPLACE FUNCTION review.explained_reductions(of_activity text, in_year integer)
RETURNS TABLE (
    series bigint, pollutant text, detail text, is_used boolean, reference text, source_id integer, source_row integer
)
LANGUAGE plpgsql STABLE ROWS 10
AS $$
#variable_conflict use_column
DECLARE
    abated constant text[] := ARRAY(
        SELECT DISTINCT pollutant FROM input.abatement WHERE activity = of_activity AND efficiency_pct IS NOT NULL
    );
BEGIN
    IF abated <> '{}' THEN
        RETURN QUERY
        WITH reduced AS (
            SELECT series, pollutant
            FROM engine.emissions AS e
            INNER JOIN engine.factors AS f USING (activity, series, pollutant)
            WHERE
                activity = of_activity AND year = in_year AND pollutant = ANY(abated)
                AND (e.method, e.input_table, e.input_id) = ((origin).method, (origin).input_table, (origin).input_id)
                AND f.years @> in_year AND f.passes IS NOT NULL
        )

        SELECT
            s.series, a.pollutant,
            format('abatement: %s removes %s%%', a.technique, base.figure_text(a.efficiency_pct)),
            (s.series, a.pollutant) IN (TABLE reduced), a.reference, a.source_id, a.source_row
        FROM engine.series AS s
        INNER JOIN input.abatement AS a
            ON (s.activity, s.plant) = (a.activity, a.plant) AND base.covers(a.technology, s.technology)
        WHERE
            s.activity = of_activity AND s.years @> in_year
            AND a.efficiency_pct IS NOT NULL AND input.period(a.from_year, a.to_year) @> in_year;
    END IF;

    IF EXISTS (SELECT FROM input.recoveries WHERE (activity, year) = (of_activity, in_year)) THEN
        RETURN QUERY
        SELECT
            s.series, r.pollutant, format('captured or recovered: %s t', base.figure_text(r.tonnes)),
            taken.kept IS NOT NULL, given.reference, given.source_id, given.source_row
        FROM engine.series AS s
        INNER JOIN engine.recoveries AS r
            ON (s.activity, coalesce(s.plant, ''), in_year) = (r.activity, coalesce(r.plant, ''), r.year)
        INNER JOIN input.recoveries AS given ON r.recovery_id = given.id
        LEFT JOIN engine.recovered(of_activity) AS taken
            ON (s.series, r.pollutant, r.year) = (taken.series, taken.pollutant, taken.year)
        WHERE s.activity = of_activity AND s.years @> in_year AND NOT r.biogenic;
    END IF;
END
$$;
