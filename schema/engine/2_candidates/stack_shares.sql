-- Purpose: how the streams under a measurement share it.
-- Grain:   measurement and series, for one activity.
-- Rule:    in proportion to what each would emit by its best factor. If that comes to zero, by
--          production; with no production, by fuel energy, then by fuel mass. Mass goes first if
--          only it is known for every fuel. Failing all of these the shares are equal, so that they
--          always add up to the measurement. A whole site is shared across its activities.
CREATE OR REPLACE FUNCTION engine.stack_shares(of_activity text)
RETURNS TABLE (
    measurement_id bigint, series bigint, pollutant text, year integer, tonnes double precision,
    share double precision, basis text, method text, tier text, source_type text, reference text,
    quality text, scope text, expected double precision, times_expected double precision
)
LANGUAGE sql STABLE
AS $$
    WITH weighed AS (
        SELECT w.*
        FROM engine.sharing_sites(ARRAY[of_activity]) AS linked (activity)
        CROSS JOIN LATERAL engine.stack_weights(linked.activity) AS w
    ),

    stacks AS (
        SELECT
            *,
            count(*) OVER stack AS streams,
            sum(expected) OVER stack AS all_expected,
            sum(production) OVER stack AS all_production,
            sum(energy) OVER stack AS all_energy,
            sum(mass) OVER stack AS all_mass,
            count(energy) OVER stack < count(fuel) OVER stack
            AND count(mass) OVER stack = count(fuel) OVER stack AS only_mass_is_complete
        FROM weighed
        WINDOW stack AS (
            PARTITION BY measurement_id ORDER BY series
            ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
        )
    ),

    based AS (
        SELECT
            *,
            CASE
                WHEN streams = 1 THEN NULL
                WHEN all_expected > 0 THEN 'factor'
                WHEN all_production > 0 THEN 'production'
                WHEN all_energy > 0 AND NOT only_mass_is_complete THEN 'fuel energy'
                WHEN all_mass > 0 THEN 'fuel mass'
                ELSE 'equal parts'
            END AS basis
        FROM stacks
    )

    SELECT
        measurement_id, series, pollutant, year, tonnes * part.share, part.share, basis, method, tier,
        source_type, reference, quality, scope, expected, tonnes / nullif(all_expected, 0)
    FROM based
    CROSS JOIN LATERAL (
        SELECT CASE basis
            WHEN 'factor' THEN coalesce(expected, 0) / all_expected
            WHEN 'production' THEN coalesce(production, 0) / all_production
            WHEN 'fuel energy' THEN coalesce(energy, 0) / all_energy
            WHEN 'fuel mass' THEN coalesce(mass, 0) / all_mass
            ELSE 1::double precision / streams
        END AS share
    ) AS part
    WHERE activity = of_activity;
$$;
