-- Purpose: keep the finer particles in step with the dust that a plant measures.
-- Grain:   that of calc.ranked, whose rows for the particles it is given as `won`.
-- Rule:    where a stream's TSP, PM10 or PM2.5 is measured or plant-implicit, a finer fraction that
--          would take a country or default factor per unit of activity becomes a ratio instead: of
--          the nearest such coarser fraction, by the ratio of their best factors before any
--          efficiency. Factors in different dimensions are compared year by year, through the
--          stream's quantities. There is no ratio to a factor of zero. The setting scale_particles
--          switches this off. A displaced candidate is scaled as a winner is.
-- Source:  the methodology sheet on contact furnaces of Spain's inventory (see seeds/spain).
CREATE OR REPLACE FUNCTION calc.scaled_particles(of_activity text, won calc.candidate[])
RETURNS SETOF calc.candidate
LANGUAGE sql STABLE
AS $$
    WITH particles AS (
        SELECT
            *, array_position(calc.particle_sizes(), pollutant) AS fineness,
            coalesce(years + displaced, years) AS won_or_displaced
        FROM unnest(won)
    ),

    plants_own AS (
        SELECT series, pollutant, fineness, range_agg(years) AS years
        FROM particles
        WHERE method IN ('measured', 'plant_implicit') AND (SELECT scale_particles FROM calc.method_settings)
        GROUP BY series, pollutant, fineness
    ),

    nearest AS (
        SELECT
            f.series, f.pollutant, f.rank, f.abatement, f.tier, f.source_type, f.reference, f.input_table,
            f.input_id, f.dimension, f.unreduced_rate, f.displaced, c.pollutant AS coarser,
            calc.without(f.won_or_displaced * c.years, range_agg(f.won_or_displaced * c.years) OVER nearer) AS years
        FROM particles AS f
        INNER JOIN plants_own AS c ON f.series = c.series AND f.fineness > c.fineness AND f.won_or_displaced && c.years
        WHERE f.method IN ('country_factor', 'default_factor')
        WINDOW nearer AS (
            PARTITION BY f.series, f.pollutant ORDER BY c.fineness DESC
            GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    ),

    compared AS (
        SELECT n.*, n.years * c.years AS shared_years, c.dimension AS coarser_dimension, c.unreduced_rate AS coarser_rate
        FROM nearest AS n
        INNER JOIN calc.best_factors AS c ON (n.series, n.coarser) = (c.series, c.pollutant) AND n.years && c.years
        WHERE
            c.activity = of_activity AND c.pollutant = ANY(ARRAY(SELECT DISTINCT coarser FROM nearest))
            AND c.unreduced_rate > 0 AND EXISTS (TABLE nearest)
    ),

    scaled AS (
        SELECT *, shared_years AS scaled_years, unreduced_rate / coarser_rate AS ratio
        FROM compared
        WHERE dimension = coarser_dimension
        UNION ALL
        SELECT c.*, calc.years_between(year, year), c.unreduced_rate / c.coarser_rate * per_unit
        FROM compared AS c
        INNER JOIN calc.series AS s ON s.activity = of_activity AND c.series = s.series
        CROSS JOIN LATERAL calc.each_year(c.shared_years) AS year
        CROSS JOIN LATERAL calc.conversion(s, year, c.coarser_dimension, c.dimension) AS per_unit
        WHERE c.dimension <> c.coarser_dimension AND per_unit IS NOT NULL
    ),

    ratios AS (
        SELECT
            series, pollutant, calc.without(scaled_years, displaced) AS years, rank, abatement, 'ratio', tier,
            source_type, 100 * ratio, '% of ' || coarser, NULL::integer, reference, input_table, input_id, NULL,
            coarser, ratio, NULL::float8, NULL::float8, scaled_years * displaced AS displaced
        FROM scaled
    )

    SELECT
        series, pollutant, calc.without(w.years, gone.years), rank, abatement, method, tier,
        source_type, factor, factor_unit, reference_year, reference, input_table, input_id, dimension,
        base_pollutant, rate, tonnes, unreduced_rate, calc.without(w.displaced, gone.displaced)
    FROM particles AS w
    LEFT JOIN (
        SELECT series, pollutant, range_agg(years) AS years, range_agg(displaced) AS displaced
        FROM ratios
        GROUP BY series, pollutant
    ) AS gone USING (series, pollutant)
    UNION ALL
    TABLE ratios;
$$;

COMMENT ON FUNCTION calc.scaled_particles IS 'The particles'' winners, the finer ones scaled to measured dust.';
