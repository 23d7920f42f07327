-- Purpose: the factors in use that are far from their default.
-- Grain:   run of years of a stream's pollutant, for one activity.
-- Rule:    the default is the most general one, in the first year that the two share. See
--          calc.is_far_from_default. A stream that is always zero is passed over. The difference is at
--          stake; of a low factor, which abatement may explain, only what lies beyond 30 times.
CREATE OR REPLACE FUNCTION calc.factors_far_from_default(of_activity text)
RETURNS TABLE (
    plant text, province text, technology text, fuel text, pollutant text, year integer, input_table text,
    input_id bigint, factor double precision, factor_unit text, default_factor double precision, default_unit text,
    times double precision, years int4multirange, stakes store.stake[]
)
LANGUAGE sql STABLE
BEGIN ATOMIC
    WITH defaults AS (
        SELECT
            pollutant, coalesce(fuel, '') AS fuel, plant, technology, period, factor_id, factor, factor_unit,
            dimension, rate, source_type, distance, tier
        FROM calc.activity_factors
        WHERE activity = of_activity AND source_type IN ('D', 'CR') AND base_pollutant IS NULL AND abatement IS NULL
    ),

    -- Most factors are well within a factor of two of every default, and need no closer look.
    near AS (
        SELECT pollutant, fuel, technology, dimension, max(abs(rate)) / 1.9 AS low, min(abs(rate)) * 1.9 AS high
        FROM defaults
        GROUP BY pollutant, fuel, technology, dimension
    ),

    suspects AS (
        SELECT
            series, pollutant, first_year, last_year, input_table, input_id, factor, factor_unit, dimension, rate
        FROM calc.results AS r
        WHERE
            activity = of_activity AND rate IS NOT NULL AND method LIKE '%factor'
            AND EXISTS (
                SELECT FROM near AS n
                WHERE
                    (r.pollutant, coalesce(r.fuel, '')) = (n.pollutant, n.fuel)
                    AND calc.covers(n.technology, r.technology)
                    AND (abs(r.rate) NOT BETWEEN n.low AND n.high OR r.dimension <> n.dimension)
            )
        OFFSET 0  -- or the planner may unpack a series again for each of its defaults
    ),

    paired AS (
        SELECT
            r.*, s.plant, s.province, s.technology, s.fuel, s.amounts, s.year_list, s.dimensions, shared.year,
            d.factor_id, d.factor AS default_factor, d.factor_unit AS default_unit,
            r.rate / nullif(d.rate, 0) * calc.conversion(s, shared.year, d.dimension, r.dimension) AS times,
            rank() OVER (
                PARTITION BY r.series, r.pollutant, r.first_year
                ORDER BY calc.rank(d.source_type, d.plant, NULL, d.technology, d.distance, d.tier) DESC, shared.year ASC
            ) AS place
        FROM suspects AS r
        INNER JOIN calc.series AS s ON s.activity = of_activity AND r.series = s.series
        INNER JOIN defaults AS d
            ON
                (r.pollutant, coalesce(s.fuel, '')) = (d.pollutant, d.fuel)
                AND calc.covers(d.technology, s.technology) AND calc.covers(d.plant, s.plant)
                AND d.period && input.period(r.first_year, r.last_year) AND d.dimension = any(s.dimensions)
        CROSS JOIN LATERAL (SELECT greatest(r.first_year, lower(d.period))) AS shared (year)
        WHERE 0 < any(s.amounts)
    )

    SELECT
        p.plant, p.province, p.technology, p.fuel, p.pollutant, p.year, p.input_table, p.input_id,
        p.factor, p.factor_unit, p.default_factor, p.default_unit, p.times,
        calc.years_between(p.first_year, p.last_year),
        array(
            SELECT
                calc.stake(
                    p.pollutant, y.year,
                    p.rate * calc.amount(p.amounts, p.year_list, p.dimensions, y.year, p.dimension)
                    * (1 - 1 / p.times / CASE WHEN p.times < 1 AND p.pollutant <> 'CO2' THEN 30 ELSE 1 END)
                )
            FROM generate_series(p.first_year, p.last_year) AS y (year)
        )
    FROM paired AS p
    WHERE
        p.place = 1 AND (p.input_table, p.input_id) <> ('factors', p.factor_id)
        AND calc.is_far_from_default(p.pollutant, p.times, (p.series, p.pollutant, p.year) IN (
            SELECT a.series, a.pollutant, y.year
            FROM calc.abatement AS a
            INNER JOIN calc.years AS y ON a.years @> y.year
        ));
END;

COMMENT ON FUNCTION calc.factors_far_from_default IS 'The runs of one activity whose factor is far from the default.';
