-- Purpose: how much of a coarser fraction of particles a finer one is, by the stream's factors.
-- Grain:   series, finer fraction and coarser fraction, by period, for one activity.
-- Rule:    the ratio of their best factors, before any efficiency. Factors in different dimensions
--          are compared year by year, through the stream's quantities. There is no ratio to a
--          factor of zero.
CREATE OR REPLACE FUNCTION calc.particle_ratios(of_activity text)
RETURNS TABLE (series bigint, finer text, coarser text, years int4multirange, ratio double precision)
LANGUAGE sql STABLE
AS $$
    WITH factors AS (
        SELECT *, array_position(calc.particle_sizes(), pollutant) AS fineness
        FROM calc.best_factors
        WHERE activity = of_activity AND pollutant = ANY(calc.particle_sizes()) AND NOT isempty(years)
    ),

    pairs AS (
        SELECT
            f.series, f.pollutant AS finer, c.pollutant AS coarser, f.years * c.years AS years,
            f.unreduced_rate / c.unreduced_rate AS ratio,
            f.dimension AS finer_dimension, c.dimension AS coarser_dimension
        FROM factors AS f
        INNER JOIN factors AS c ON f.series = c.series AND f.fineness > c.fineness AND f.years && c.years
        WHERE c.unreduced_rate > 0
    )

    SELECT series, finer, coarser, years, ratio FROM pairs WHERE finer_dimension = coarser_dimension
    UNION ALL
    SELECT p.series, p.finer, p.coarser, calc.years_between(year, year), p.ratio * per_unit
    FROM pairs AS p
    INNER JOIN calc.series AS s ON s.activity = of_activity AND p.series = s.series
    CROSS JOIN LATERAL calc.each_year(p.years) AS year
    CROSS JOIN LATERAL calc.conversion(s, year, p.coarser_dimension, p.finer_dimension) AS per_unit
    WHERE p.finer_dimension <> p.coarser_dimension AND per_unit IS NOT NULL;
$$;

COMMENT ON FUNCTION calc.particle_ratios IS 'The ratio of each finer fraction''s factor to each coarser one''s.';
