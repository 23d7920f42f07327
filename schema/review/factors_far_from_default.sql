-- Purpose: the factors in use that are far from their default.
-- Grain:   run of years of a stream's pollutant.
-- Rule:    the default is the most general one, in the first year that the two share. See
--          calc.is_far_from_default. A stream that is always zero is passed over. The difference is at
--          stake; of a low factor, which abatement may explain, only what lies beyond 30 times.
CREATE OR REPLACE VIEW calc.factors_far_from_default AS
WITH defaults AS (
    SELECT
        activity, pollutant, coalesce(fuel, '') AS fuel, plant, technology, factor_id, factor, factor_unit,
        dimension, rate, range_merge(period) AS period,
        calc.rank(source_type, plant, NULL, technology, distance, tier) AS rank
    FROM calc.activity_factors
    WHERE source_type IN ('D', 'CR') AND base_pollutant IS NULL AND abatement IS NULL
),

runs AS (
    SELECT
        activity, series, plant, province, technology, fuel, pollutant, first_year, last_year, input_table,
        input_id, factor, factor_unit, dimension, rate
    FROM calc.results
    WHERE method LIKE '%factor' AND rate IS NOT NULL
    OFFSET 0  -- or the planner may unpack a series again for each of its defaults
),

suspects AS MATERIALIZED (
    SELECT
        r.*, d.rank, greatest(r.first_year, lower(d.period)) AS year, d.factor AS default_factor,
        d.factor_unit AS default_unit, d.dimension AS default_dimension, d.rate AS default_rate
    FROM runs AS r
    INNER JOIN defaults AS d
        ON
            (r.activity, r.pollutant, coalesce(r.fuel, '')) = (d.activity, d.pollutant, d.fuel)
            AND calc.covers(d.technology, r.technology) AND calc.covers(d.plant, r.plant)
            AND d.period && input.period(r.first_year, r.last_year)
    WHERE
        (r.input_id <> d.factor_id OR r.input_table <> 'factors')
        AND (r.dimension <> d.dimension OR calc.is_far_from_default(r.pollutant, r.rate / nullif(d.rate, 0), FALSE))
),

compared AS (
    SELECT
        p.*, s.amounts, s.year_list, s.dimensions,
        p.rate / nullif(p.default_rate, 0) * CASE
            WHEN p.dimension = p.default_dimension THEN 1
            ELSE
                calc.amount(s.amounts, s.year_list, s.dimensions, p.year, p.dimension)
                / nullif(calc.amount(s.amounts, s.year_list, s.dimensions, p.year, p.default_dimension), 0)
        END AS times
    FROM suspects AS p
    INNER JOIN calc.series AS s ON p.series = s.series
    WHERE
        0 < any(s.amounts)
        AND NOT EXISTS (
            SELECT FROM defaults AS d
            WHERE
                (p.activity, p.pollutant, coalesce(p.fuel, '')) = (d.activity, d.pollutant, d.fuel)
                AND calc.covers(d.technology, p.technology) AND calc.covers(d.plant, p.plant)
                AND d.period && input.period(p.first_year, p.last_year) AND d.dimension = any(s.dimensions)
                AND (d.rank > p.rank OR (d.rank = p.rank AND greatest(p.first_year, lower(d.period)) < p.year))
        )
)

SELECT
    c.activity, c.plant, c.province, c.technology, c.fuel, c.pollutant, c.year, c.input_table, c.input_id,
    c.factor, c.factor_unit, c.default_factor, c.default_unit, c.times,
    calc.years_between(c.first_year, c.last_year) AS years,
    array(
        SELECT
            calc.stake(
                c.pollutant, y.year,
                c.rate * calc.amount(c.amounts, c.year_list, c.dimensions, y.year, c.dimension)
                * (1 - 1 / c.times / CASE WHEN c.times < 1 AND c.pollutant <> 'CO2' THEN 30 ELSE 1 END)
            )
        FROM generate_series(c.first_year, c.last_year) AS y (year)
    ) AS stakes
FROM compared AS c
WHERE calc.is_far_from_default(
    c.pollutant, c.times,
    (c.series, c.pollutant, c.year) IN (
        SELECT a.series, a.pollutant, y.year FROM calc.abatement AS a INNER JOIN calc.years AS y ON a.years @> y.year
    )
);

COMMENT ON VIEW calc.factors_far_from_default IS 'The runs whose factor is far from the default.';
