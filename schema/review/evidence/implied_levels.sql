-- Purpose: each measurement per unit of activity, beside the other measured years of its plant.
-- Grain:   measurement above zero with activity data, under the stream that has most of it.
-- Rule:    `level` is tonnes per base unit, before any recovery. `usual` is the stream's median, on a
--          log scale, of the years under the same abatement; of all years, if it is the only one
--          (`alone`). `times_expected` is left out where a fuel under the stack has no factor.
--          To save time, only plants whose levels of a pollutant are `spread` times apart are read; if
--          it is NULL, those with a year that is far from the default. So is any that has a recovery.
CREATE OR REPLACE FUNCTION review.implied_levels(spread double precision) RETURNS SETOF review.implied_level
LANGUAGE sql STABLE
BEGIN ATOMIC
    WITH suspects AS (
        SELECT activity, coalesce(plant, '') AS plant, pollutant
        FROM engine.measured
        WHERE amount > 0 AND tonnes > 0
        GROUP BY activity, plant, pollutant, stream
        HAVING
            max(tonnes / amount) >= spread * min(tonnes / amount)
            OR (coalesce(plant, activity), pollutant)
            IN (SELECT coalesce(plant, activity), pollutant FROM input.recoveries)
            OR (spread IS NULL AND review.is_far_from_default(pollutant, min(times_expected), FALSE))
            OR (spread IS NULL AND review.is_far_from_default(pollutant, max(times_expected), FALSE))
    ),

    levels AS (
        SELECT
            m.activity, m.plant, m.series, m.stream, m.fuel_group, m.pollutant, m.year, m.measurement_id,
            m.method, m.quality,
            m.dimension, m.share, coalesce(a.techniques, '{}') AS techniques,
            m.tonnes / nullif(m.share, 0) AS tonnes, m.expected,
            m.tonnes * coalesce(gross.times, 1) / m.amount AS level,
            CASE
                WHEN NOT bool_or(m.fuel_group IS NOT NULL AND m.expected IS NULL) OVER stack
                    THEN m.times_expected * coalesce(gross.times, 1)
            END AS times_expected,
            count(*) OVER stack AS streams, first_value(m.stream) OVER stack AS main_stream
        FROM engine.measured AS m
        LEFT JOIN engine.abatement_regimes AS a
            ON (m.stream, m.pollutant) = (a.stream, a.pollutant) AND a.years @> m.year
        LEFT JOIN review.before_recovery AS gross
            ON (coalesce(m.plant, m.activity), m.year, m.pollutant) = (gross.source, gross.year, gross.pollutant)
        WHERE
            m.amount > 0
            AND (m.activity, coalesce(m.plant, ''), m.pollutant) IN (SELECT activity, plant, pollutant FROM suspects)
        WINDOW stack AS (
            PARTITION BY m.measurement_id, m.pollutant ORDER BY m.share DESC, m.stream ASC
            ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
        )
    ),

    neighboured AS (
        SELECT
            *, lag(level) OVER years AS old_level, lag(year) OVER years AS old_year,
            lag(techniques) OVER years AS old_techniques, lag(level, 2) OVER years AS older_level,
            lead(level) OVER years AS next_level
        FROM levels
        WHERE level > 0
        WINDOW years AS (PARTITION BY stream, pollutant, dimension ORDER BY year)
    ),

    medians AS (
        SELECT
            stream, pollutant, dimension, techniques, count(*) AS years,
            exp(percentile_cont(0.5) WITHIN GROUP (ORDER BY ln(level))) AS level
        FROM levels
        WHERE level > 0
        GROUP BY GROUPING SETS ((stream, pollutant, dimension, techniques), (stream, pollutant, dimension))
    )

    SELECT
        n.activity, n.plant, n.series, n.stream, n.fuel_group, n.pollutant, n.year, n.measurement_id, n.method,
        n.quality, n.streams, n.tonnes, n.expected, n.times_expected, n.dimension, n.techniques, n.level,
        coalesce(alike.level, every.level), alike.level IS NULL, n.old_year, n.old_techniques, n.old_level,
        n.older_level, n.next_level
    FROM neighboured AS n
    INNER JOIN medians AS every
        ON
            (n.stream, n.pollutant, n.dimension) = (every.stream, every.pollutant, every.dimension)
            AND every.techniques IS NULL
    LEFT JOIN medians AS alike
        ON
            (n.stream, n.pollutant, n.dimension, n.techniques)
            = (alike.stream, alike.pollutant, alike.dimension, alike.techniques)
            AND alike.years > 1
    WHERE n.stream = n.main_stream;
END;
