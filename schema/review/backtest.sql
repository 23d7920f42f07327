-- Purpose: what the fallback would have given for each of a plant's measurements, had it been missing.
-- Grain:   measurement and series, for one activity.
-- Rule:    the fallback itself is run again without the year's own figure; every other year may
--          still lend its factor. A pollutant that can rest on another is tried alone, so that the
--          other's measurement stays. `by_default` is what the best default per unit of activity
--          gives, with no efficiency.
CREATE OR REPLACE FUNCTION calc.backtest(of_activity text)
RETURNS TABLE (
    measurement_id bigint, plant text, year integer, pollutant text, series bigint,
    measured double precision, estimated double precision, method text, by_default double precision
)
LANGUAGE plpgsql STABLE
AS $$
#variable_conflict use_column
BEGIN
    IF NOT EXISTS (SELECT FROM calc.measured WHERE activity = of_activity AND plant IS NOT NULL) THEN
        RETURN;
    END IF;
    RETURN QUERY
    WITH measured AS (
        SELECT * FROM calc.measured WHERE activity = of_activity AND plant IS NOT NULL
    ),

    trials AS (
        SELECT array_agg(pollutant) AS missing, CASE WHEN alone IS NOT NULL THEN calc.particle_sizes() END AS bases
        FROM (SELECT DISTINCT pollutant FROM measured) AS p
        CROSS JOIN LATERAL (
            SELECT CASE
                WHEN
                    pollutant = ANY((calc.particle_sizes())[2:])
                    OR pollutant IN (SELECT part_of FROM ref.pollutants)
                    OR pollutant IN (
                        SELECT pollutant FROM calc.activity_factors
                        WHERE activity = of_activity AND base_pollutant IS NOT NULL
                    )
                    THEN pollutant
            END AS alone
        ) AS trial
        GROUP BY alone
    ),

    winners AS (
        SELECT w.*
        FROM trials
        CROSS JOIN LATERAL (
            SELECT * FROM calc.winners(of_activity, missing || bases, missing)
            UNION ALL
            SELECT * FROM calc.pah_sums(of_activity, missing)
        ) AS w
        WHERE w.pollutant = ANY(missing)
    ),

    estimates AS (
        SELECT
            m.measurement_id, m.series, w.method,
            calc.tonnes(w.tonnes, w.rate, calc.measured_quantity(m, w.dimension)) * coalesce(r.kept, 1) AS tonnes
        FROM calc.measured AS m
        INNER JOIN winners AS w ON (m.series, m.pollutant) = (w.series, w.pollutant) AND w.years @> m.year
        LEFT JOIN (
            SELECT r.* FROM trials, calc.recovered(of_activity, missing) AS r WHERE r.pollutant = ANY(missing)
        ) AS r ON (m.series, m.pollutant, m.year) = (r.series, r.pollutant, r.year)
        WHERE m.activity = of_activity
    ),

    defaults AS (
        SELECT DISTINCT ON (m.measurement_id, m.series)
            m.measurement_id, m.series, f.unreduced_rate * calc.measured_quantity(m, f.dimension) AS tonnes
        FROM calc.measured AS m
        INNER JOIN calc.factors AS f
            ON (m.activity, m.series, m.pollutant) = (f.activity, f.series, f.pollutant) AND f.years @> m.year
        WHERE
            m.activity = of_activity AND f.method = 'default_factor'
            AND f.pollutant = ANY(ARRAY(SELECT DISTINCT pollutant FROM measured))
        ORDER BY m.measurement_id, m.series, f.rank, f.abatement
    )

    SELECT measurement_id, m.plant, year, pollutant, series, m.tonnes, e.tonnes, e.method, d.tonnes
    FROM measured AS m
    LEFT JOIN estimates AS e USING (measurement_id, series)
    LEFT JOIN defaults AS d USING (measurement_id, series);
END
$$;

COMMENT ON FUNCTION calc.backtest IS 'Each measured stream, beside its estimate without that measurement.';
