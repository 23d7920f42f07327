-- Purpose: one odd measurement is one finding, however many checks it would fail.
-- Grain:   measurement that the named check is to report.
-- Rule:    it goes to the first check below that it fails. A level that a neighbouring year shares is
--          no outlier, unless it is off by a unit. A year marked unrepresentative is not compared
--          with other years.
--          `times` is the measurement over what that check expected, and the difference is at own_tonnes,
--          in its own year and in those that use its implied factor. But of a jump only what lies
--          beyond a factor of two is counted as affected. And defaults for all but CO2 are of plants with little
--          abatement, so a low figure is raised no further than to the plant's own median.
CREATE OR REPLACE FUNCTION review.implausible_measurements(check_name text)
RETURNS TABLE (
    measurement review.implied_level, times double precision, dependent_years int4multirange,
    affected review.tonnes_affected[]
)
LANGUAGE sql STABLE
BEGIN ATOMIC
    WITH doubted AS (
        SELECT
            m AS measurement, m.measurement_id, review.affected(m.pollutant, m.year, m.tonnes) AS own_tonnes,
            CASE check_name
                WHEN 'far_from_default' THEN m.times_expected
                WHEN 'far_from_other_years' THEN m.level / m.usual
                WHEN 'factor_jump' THEN m.level / m.old_level
            END AS times,
            CASE
                WHEN check_name = 'factor_jump' THEN greatest(m.old_level / 2, least(m.level, m.old_level * 2))
                WHEN check_name = 'far_from_other_years' THEN m.usual
                WHEN m.times_expected > 1 OR m.pollutant = 'CO2' THEN m.level / m.times_expected
                ELSE least(m.level / m.times_expected, greatest(m.usual, m.level * 2))
            END / m.level AS credible
        FROM
            review.implied_levels(
                CASE check_name WHEN 'factor_jump' THEN 2 WHEN 'far_from_other_years' THEN 10 END
            ) AS m
        WHERE check_name = CASE
            WHEN m.measurement_id IN (SELECT measurement_id FROM review.fossil_only_measurements)
                THEN 'fossil_co2_shared'
            WHEN m.pollutant = 'CO2' AND m.fuel_group IS NOT NULL AND NOT review.is_possible_co2(m.level, m.dimension)
                THEN 'impossible_co2'
            WHEN m.times_expected > 100 THEN 'far_from_default'
            WHEN m.quality = 'accepted' AND base.times_apart(m.level, m.usual) >= 300 THEN 'far_from_other_years'
            WHEN review.is_far_from_default(m.pollutant, m.times_expected, m.techniques <> '{}')
                THEN 'far_from_default'
            WHEN m.quality <> 'accepted' THEN NULL
            WHEN
                base.times_apart(m.level, m.usual) >= 10
                AND least(base.times_apart(m.level, m.old_level), base.times_apart(m.level, m.next_level)) > 2
                THEN 'far_from_other_years'
            WHEN
                base.times_apart(m.level, m.old_level) > 2
                -- Coming back from an outlier is no second jump.
                AND coalesce(base.times_apart(m.level, m.older_level) > 2, TRUE)
                AND NOT (base.times_apart(m.old_level, m.usual) >= 10 AND base.times_apart(m.level, m.usual) <= 2)
                THEN 'factor_jump'
        END
    )

    SELECT
        d.measurement, d.times, l.years,
        array(
            SELECT review.affected(s.pollutant, s.year, s.tonnes * (1 - d.credible))
            FROM unnest(l.affected || d.own_tonnes) AS s
        )
    FROM doubted AS d
    LEFT JOIN (
        -- DISTINCT tells the planner that it may drop the join, when findings are only counted.
        SELECT DISTINCT ON (measurement_id) *
        FROM review.dependent_years((SELECT array_agg(measurement_id) FROM doubted))
    ) AS l USING (measurement_id);
END;
