-- Purpose: the figures that a subtraction changes.
-- Grain:   series, pollutant and year, for one activity.
-- Rule:    an estimate less its recovery, and a total less its plants. What rests on such a total
--          (a ratio, or the sum of PAH) follows from the remainder.
CREATE OR REPLACE FUNCTION calc.net_emissions(of_activity text) RETURNS SETOF calc.candidate
LANGUAGE plpgsql STABLE ROWS 10
AS $$
BEGIN
    IF
        NOT EXISTS (SELECT FROM input.recoveries WHERE activity = of_activity)
        AND NOT EXISTS (SELECT FROM input.measurements WHERE activity = of_activity AND includes_plants)
    THEN
        RETURN;
    END IF;
    RETURN QUERY
    WITH RECURSIVE gross AS (
        SELECT * FROM calc.yearly_winners(of_activity, ARRAY(SELECT pollutant FROM ref.pollutants))
    ),

    less_plants AS (
        SELECT g.series, g.pollutant, g.year, r.kept
        FROM calc.remainders(of_activity) AS r
        INNER JOIN gross AS g ON (g.winner).method = 'reported' AND r.measurement_id = (g.winner).input_id
        UNION ALL
        SELECT g.series, g.pollutant, g.year, base.kept
        FROM less_plants AS base
        INNER JOIN gross AS g ON (base.series, base.pollutant, base.year) = (g.series, (g.winner).base_pollutant, g.year)
    ),

    net AS (
        SELECT
            series, pollutant, year, g.winner, p.kept IS NOT NULL AS is_remainder,
            g.tonnes * coalesce(p.kept, 1) AS less_plants, g.tonnes * coalesce(p.kept, r.kept) AS tonnes
        FROM gross AS g
        LEFT JOIN less_plants AS p USING (series, pollutant, year)
        LEFT JOIN calc.recovered(of_activity) AS r USING (series, pollutant, year)
    ),

    changed AS (
        SELECT winner, year, tonnes FROM net WHERE tonnes IS NOT NULL
        UNION ALL
        SELECT whole, n.year, sum(n.less_plants ORDER BY n.less_plants)
        FROM calc.pah_sums(of_activity) AS whole
        INNER JOIN ref.pollutants AS species ON whole.pollutant = species.part_of
        INNER JOIN net AS n ON (whole.series, species.pollutant, lower(whole.years)) = (n.series, n.pollutant, n.year)
        GROUP BY whole, n.year
        HAVING bool_or(n.is_remainder)
    )

    SELECT
        w.series, w.pollutant, calc.years_between(c.year, c.year), w.rank, w.abatement, w.method, w.tier,
        w.source_type, w.factor, w.factor_unit, w.reference_year, w.reference, w.input_table, w.input_id,
        w.dimension, w.base_pollutant, NULL::double precision, c.tonnes, w.unreduced_rate, NULL::int4multirange
    FROM changed AS c
    CROSS JOIN LATERAL (SELECT (c.winner).*) AS w;
END
$$;

COMMENT ON FUNCTION calc.net_emissions IS 'The emissions that a recovery or a total''s plants come off.';
