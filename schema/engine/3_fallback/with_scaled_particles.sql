-- Purpose: keep the finer particles in step with the dust that a plant measures.
-- Grain:   winner.
-- Rule:    where a stream's TSP, PM10 or PM2.5 is measured or plant-implicit, a finer fraction that
--          would take a country or default factor per unit of activity becomes a ratio instead: of
--          the nearest such coarser fraction, by the ratio of their best factors before any
--          efficiency. Factors in different dimensions are compared year by year, through the
--          stream's quantities. There is no ratio to a factor of zero.
-- Source:  the methodology sheet on contact furnaces of Spain's inventory (see seeds/spain).
CREATE OR REPLACE FUNCTION engine.with_scaled_particles(of_activity text, winners engine.candidate[])
RETURNS SETOF engine.candidate
LANGUAGE sql STABLE
AS $$
    WITH particles AS (
        SELECT *, array_position(base.particle_sizes(), pollutant) AS fineness
        FROM unnest(winners)
        WHERE pollutant = ANY(base.particle_sizes())
    ),
    plants_own AS (
        SELECT series, pollutant, fineness, range_agg(years) AS years
        FROM particles
        WHERE (origin).method IN ('measured', 'plant_implicit')
        GROUP BY series, pollutant, fineness
    ),
    nearest AS (
        SELECT
            f.series, f.pollutant, f.dimension, f.origin, c.pollutant AS coarser,
            base.years_without(f.years * c.years, range_agg(f.years * c.years) OVER nearer) AS years
        FROM particles AS f
        INNER JOIN plants_own AS c ON f.series = c.series AND f.fineness > c.fineness AND f.years && c.years
        WHERE (f.origin).method IN ('country_factor', 'default_factor')
        WINDOW nearer AS (
            PARTITION BY f.series, f.pollutant ORDER BY c.fineness DESC
            GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        )
    ),
    compared AS (
        SELECT
            n.series, n.pollutant, n.origin, n.coarser, n.dimension, c.dimension AS coarser_dimension,
            n.years * c.years AS years, (n.origin).unreduced_rate / (c.origin).unreduced_rate AS ratio
        FROM nearest AS n
        INNER JOIN engine.best_factors(of_activity, ARRAY(SELECT DISTINCT coarser FROM nearest)) AS c
            ON (n.series, n.coarser) = (c.series, c.pollutant) AND n.years && c.years
        WHERE (c.origin).unreduced_rate > 0
    ),
    scaled AS (
        SELECT series, pollutant, origin, coarser, years, ratio FROM compared WHERE dimension = coarser_dimension
        UNION ALL
        SELECT c.series, c.pollutant, c.origin, c.coarser, base.years_between(year, year), c.ratio * per_unit
        FROM compared AS c
        INNER JOIN engine.series AS s ON s.activity = of_activity AND c.series = s.series
        CROSS JOIN LATERAL base.each_year(c.years) AS year
        CROSS JOIN LATERAL engine.conversion(s, year, c.coarser_dimension, c.dimension) AS per_unit
        WHERE c.dimension <> c.coarser_dimension AND per_unit IS NOT NULL
    )
    SELECT series, pollutant, base.years_without(w.years, replaced.years) AS years, tonnes, rate, dimension, origin
    FROM unnest(winners) AS w
    LEFT JOIN (SELECT series, pollutant, range_agg(years) AS years FROM scaled GROUP BY series, pollutant) AS replaced
        USING (series, pollutant)
    UNION ALL
    SELECT
        series, pollutant, years, NULL AS tonnes, ratio AS rate, NULL AS dimension,
        engine.new_origin(
            method => 'ratio', base_pollutant => coarser, factor => 100 * ratio, factor_unit => '% of ' || coarser,
            tier => (origin).tier, source_type => (origin).source_type, input_table => (origin).input_table,
            input_id => (origin).input_id, reference => (origin).reference
        ) AS origin
    FROM scaled;
$$;
