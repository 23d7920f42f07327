-- Purpose: where a stream passes from one factor to another, or between a factor and its plant's
--          own measurements, and the emission per unit of activity more than doubles or halves.
-- Grain:   stream, pollutant and year.
-- Rule:    `level` is tonnes per base unit, and `tonnes` the least change that would end the step: in
--          its own year, or in a measured year before it. A ratio only follows its base, so it counts
--          where its own percentage changes, and where it starts or ends unless it is scaled to
--          measured dust. Steps between two measurements, and to or from one that is zero or 30 times
--          off, are left to review.implausible_measurements. A year with a recovery is passed over.
CREATE OR REPLACE VIEW review.factor_steps AS
WITH levels AS NOT MATERIALIZED (
    SELECT
        stream, series, preferred_dimension AS dimension, pollutant, first_year, last_year, method, input_id, factor,
        CASE
            WHEN tonnes IS NULL AND dimension = preferred_dimension THEN rate
            ELSE engine.tonnes(tonnes, rate, amount) / nullif(preferred_amount, 0)
        END AS level
    FROM engine.runs
    WHERE is_above_zero AND method <> 'sum' AND (rate IS NOT NULL OR method NOT LIKE '%factor')
),

uneven AS (
    SELECT stream, pollutant
    FROM levels
    GROUP BY stream, pollutant
    HAVING max(abs(level)) > 2 * min(abs(level)) AND NOT bool_and(method IN ('measured', 'plant_implicit'))
),

steps AS MATERIALIZED (
    SELECT *
    FROM (
        SELECT
            *, lag(level) OVER earlier AS old_level, lag(last_year) OVER earlier AS old_year,
            lag(method) OVER earlier AS old_method, lag(input_id) OVER earlier AS old_input_id,
            lag(factor) OVER earlier AS old_factor
        FROM levels
        INNER JOIN uneven USING (stream, pollutant)
        WHERE level IS NOT NULL
        WINDOW earlier AS (PARTITION BY stream, pollutant, dimension ORDER BY first_year)
    ) AS paired
    WHERE abs(level) > 2 * abs(old_level) OR abs(old_level) > 2 * abs(level)
)

SELECT
    s.activity, s.plant, s.province, s.technology, s.fuel, p.stream, p.pollutant, p.dimension,
    p.first_year AS year, p.level, p.method, p.input_id, p.old_year, p.old_level, p.old_method, p.old_input_id,
    least(
        greatest(abs(p.level) - 2 * abs(p.old_level), abs(p.old_level) / 2 - abs(p.level))
        * engine.quantity(s, p.first_year, p.dimension),
        greatest(abs(p.old_level) - 2 * abs(p.level), abs(p.level) / 2 - abs(p.old_level))
        * CASE
            WHEN p.old_method = any(own.methods) AND s.years @> p.old_year
                THEN engine.quantity(s, p.old_year, p.dimension)
        END
    ) AS tonnes
FROM steps AS p
INNER JOIN engine.series AS s ON p.series = s.series
CROSS JOIN LATERAL (SELECT '{measured, reported, plant_implicit}'::text[] AS methods) AS own
WHERE CASE
    WHEN p.method = 'ratio' AND p.old_method = 'ratio' THEN base.times_apart(p.factor, p.old_factor) > 2
    WHEN p.method = 'ratio' OR p.old_method = 'ratio'
        THEN
            CASE p.method WHEN 'ratio' THEN p.input_id ELSE p.old_input_id END
            IN (SELECT id FROM input.factors WHERE starts_with(unit, '%'))
    WHEN p.method = any(own.methods) AND p.old_method = any(own.methods) THEN FALSE
    WHEN p.method = any(own.methods) OR p.old_method = any(own.methods)
        THEN base.times_apart(p.level, p.old_level) < 30
    ELSE TRUE
END;
