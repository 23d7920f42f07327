-- Purpose: the factors in use that are far from their default.
-- Grain:   run of years of a stream's pollutant, for one activity.
-- Rule:    the default is the most general one, in the first year that the two share. See
--          review.is_far_from_default. A stream that is always zero is passed over. The difference is counted
--          as affected; of a low factor, which abatement may explain, only what lies beyond 30 times.
CREATE OR REPLACE FUNCTION review.factors_far_from_default(of_activity text)
RETURNS TABLE (
    plant text, province text, technology text, fuel text, pollutant text, year integer, input_table text,
    input_id bigint, factor double precision, factor_unit text, default_factor double precision, default_unit text,
    times double precision, years int4multirange, affected review.tonnes_affected[]
)
LANGUAGE sql STABLE
BEGIN ATOMIC
    WITH defaults AS (
        SELECT
            pollutant, coalesce(fuel, '') AS fuel, plant, technology, period, factor_id, factor, factor_unit,
            dimension, rate, source_type, distance, tier
        FROM engine.activity_factors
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
        FROM engine.runs AS r
        WHERE
            activity = of_activity AND rate IS NOT NULL AND method LIKE '%factor'
            AND EXISTS (
                SELECT FROM near AS n
                WHERE
                    (r.pollutant, coalesce(r.fuel, '')) = (n.pollutant, n.fuel)
                    AND base.covers(n.technology, r.technology)
                    AND (abs(r.rate) NOT BETWEEN n.low AND n.high OR r.dimension <> n.dimension)
            )
        OFFSET 0  -- or the planner may unpack a series again for each of its defaults
    ),

    paired AS (
        SELECT
            r.*, s.plant, s.province, s.technology, s.fuel, s AS quantities, shared.year,
            d.factor_id, d.factor AS default_factor, d.factor_unit AS default_unit,
            r.rate / nullif(d.rate, 0) * engine.conversion(s, shared.year, d.dimension, r.dimension) AS times,
            rank() OVER (
                PARTITION BY r.series, r.pollutant, r.first_year
                ORDER BY
                    engine.rank(d.source_type, d.plant, NULL, d.technology, d.distance, d.tier) DESC, shared.year ASC
            ) AS place
        FROM suspects AS r
        INNER JOIN engine.series AS s ON s.activity = of_activity AND r.series = s.series
        INNER JOIN defaults AS d
            ON
                (r.pollutant, coalesce(s.fuel, '')) = (d.pollutant, d.fuel)
                AND base.covers(d.technology, s.technology) AND base.covers(d.plant, s.plant)
                AND d.period && input.period(r.first_year, r.last_year) AND d.dimension = any(s.dimensions)
        CROSS JOIN LATERAL (SELECT greatest(r.first_year, lower(d.period))) AS shared (year)
        WHERE s.is_above_zero
    )

    SELECT
        p.plant, p.province, p.technology, p.fuel, p.pollutant, p.year, p.input_table, p.input_id,
        p.factor, p.factor_unit, p.default_factor, p.default_unit, p.times,
        base.years_between(p.first_year, p.last_year),
        array(
            SELECT
                review.affected(
                    p.pollutant, y.year,
                    p.rate * engine.quantity(p.quantities, y.year, p.dimension)
                    * (1 - 1 / p.times / CASE WHEN p.times < 1 AND p.pollutant <> 'CO2' THEN 30 ELSE 1 END)
                )
            FROM generate_series(p.first_year, p.last_year) AS y (year)
        )
    FROM paired AS p
    WHERE
        p.place = 1 AND (p.input_table, p.input_id) <> ('factors', p.factor_id)
        AND review.is_far_from_default(p.pollutant, p.times, (p.series, p.pollutant, p.year) IN (
            SELECT a.series, a.pollutant, y.year
            FROM engine.abatement AS a
            INNER JOIN engine.years AS y ON a.years @> y.year
        ));
END;
