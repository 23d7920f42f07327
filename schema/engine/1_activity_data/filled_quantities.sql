-- Purpose: activity data for the years in engine.gaps.
-- Grain:   stream, year and dimension.
-- Rule:    interpolation is a straight line between the given years on either side. A surrogate
--          scales the nearest given year (on a tie, the earlier): y = y_known * s / s_known.
--          Carrying forward repeats the last given year, until the plant next gives anything: a
--          fuel that its last return left out is not brought back. A neighbour that holds a
--          notation key, or a surrogate that lacks either year, fills nothing.
-- Source:  IPCC 2006 Guidelines, Vol. 1, chapter 5, for interpolation and surrogates.
CREATE OR REPLACE VIEW engine.filled_quantities AS
WITH anchors AS (
    SELECT
        g.activity, g.stream, g.year, g.method, g.rule_id, anchor.year AS anchor_year, anchor.weight
    FROM engine.gaps AS g
    CROSS JOIN
        LATERAL (
            VALUES
            (g.year_before, (g.year_after - g.year) / (g.year_after - g.year_before)::double precision),
            (g.year_after, (g.year - g.year_before) / (g.year_after - g.year_before)::double precision)
        ) AS anchor (year, weight)
    WHERE g.method = 'interpolation' AND anchor.weight IS NOT NULL
    UNION ALL
    SELECT
        g.activity, g.stream, g.year, g.method, g.rule_id, known.year::integer AS anchor_year,
        wanted.value / known.value AS weight
    FROM engine.gaps AS g
    INNER JOIN input.surrogates AS wanted ON (g.surrogate, g.year) = (wanted.surrogate, wanted.year)
    INNER JOIN input.surrogates AS known
        ON
            g.surrogate = known.surrogate AND known.value > 0
            AND known.year = CASE
                WHEN g.year_after - g.year < g.year - g.year_before THEN g.year_after
                ELSE coalesce(g.year_before, g.year_after)
            END
    UNION ALL
    SELECT activity, stream, year, method, rule_id, year_before AS anchor_year, 1 AS weight
    FROM engine.gaps
    WHERE method = 'carry_forward' AND year_before = last_return
)

SELECT
    a.activity, a.stream, q.plant, q.province, q.technology, q.fuel, a.year, q.includes_plants, q.total_of,
    q.dimension, a.method AS filled, a.rule_id,
    sum(q.given * q.conversion * a.weight) AS amount
FROM anchors AS a
INNER JOIN engine.given_quantities AS q
    ON (a.activity, a.stream, a.anchor_year) = (q.activity, q.stream, q.year)
GROUP BY
    a.activity, a.stream, q.plant, q.province, q.technology, q.fuel, a.year, q.includes_plants, q.total_of,
    q.dimension, a.method, a.rule_id
HAVING a.method <> 'interpolation' OR count(*) = 2;
