-- Purpose: the activity data jumps from one year of a series to the next.
-- Grain:   activity, plant and year; the message is about the stream with the largest change.
-- Rule:    it more than triples or falls below a third, and the change is at least a tenth of the
--          plant's (or the nation's) total in that activity. Coming back is no second jump. Nor is a
--          change in a plant's whole activity that its measurements bear out: per unit of activity,
--          one of its pollutants stays within a factor of two. The tonnes affected are the least change in that
--          year's estimates that would end the finding, net where one fuel takes another's place. It
--          must reach 0.1% of a national total.
CREATE OR REPLACE VIEW checks.activity_jump AS
WITH uneven AS (
    SELECT activity FROM engine.series GROUP BY activity, stream HAVING max(largest_amount) > 3 * min(smallest_amount)
),

quantities AS (
    SELECT
        activity, plant, province, technology, fuel, year, dimension, sum(amount) AS amount,
        input.fingerprint(activity, plant, province, technology, fuel) AS stream,
        sum(sum(amount)) OVER (PARTITION BY activity, plant, year, dimension, fuel IS NULL) AS total
    FROM engine.stream_years
    WHERE preferred AND activity = any(array(SELECT DISTINCT activity FROM uneven))
    GROUP BY activity, plant, province, technology, fuel, year, dimension  -- a fuel's two portions are one
),

steps AS (
    SELECT
        *, lag(amount) OVER earlier AS old_amount, lag(year) OVER earlier AS old_year,
        lag(total) OVER earlier AS old_total, lag(amount, 2) OVER earlier AS older_amount
    FROM quantities
    WINDOW earlier AS (PARTITION BY stream, dimension ORDER BY year)
),

jumps AS (
    SELECT * FROM steps
    WHERE
        base.times_apart(amount, old_amount) > 3 AND abs(amount - old_amount) >= total / 10
        AND (base.times_apart(amount, older_amount) <= 3 AND base.times_apart(old_amount, older_amount) > 3) IS NOT TRUE
),

measured AS (
    SELECT activity, plant, pollutant, year, sum(tonnes) AS tonnes
    FROM engine.measured
    WHERE plant = any(array(SELECT DISTINCT plant FROM jumps))
    GROUP BY activity, plant, pollutant, year
),

borne_out AS (
    SELECT j.stream, j.year
    FROM jumps AS j
    INNER JOIN measured AS m ON (j.activity, j.plant, j.year) = (m.activity, m.plant, m.year)
    INNER JOIN measured AS old
        ON (j.activity, j.plant, j.old_year, m.pollutant) = (old.activity, old.plant, old.year, old.pollutant)
    WHERE
        base.times_apart(j.total, j.old_total) > 2 AND m.tonnes + old.tonnes > 0
        AND base.times_apart(m.tonnes * j.old_total, old.tonnes * j.total) <= 2
),

doubted AS (
    SELECT
        *, CASE WHEN amount > old_amount THEN year ELSE old_year END AS larger_year,
        sign(amount - old_amount) * (1 - 3 / base.times_apart(amount, old_amount)) / CASE
            WHEN bool_or(amount > old_amount) OVER (PARTITION BY activity, plant, year) THEN 1 ELSE 3
        END AS part
    FROM jumps
    WHERE (stream, year) NOT IN (SELECT stream, year FROM borne_out)
),

together AS (
    SELECT
        *, count(*) OVER plant_year AS streams, string_agg(base.figure_text(amount), ' ') OVER plant_year AS figures,
        base.all_of(review.affected_emissions(
            activity, ARRAY[stream], base.years_between(larger_year, larger_year), part,
            estimates_only => TRUE, estimate_for => year
        )) OVER plant_year AS affected,
        row_number() OVER (PARTITION BY activity, plant, year ORDER BY abs(amount - old_amount) DESC, stream ASC)
            AS place
    FROM doubted
    WINDOW plant_year AS (
        PARTITION BY activity, plant, year ORDER BY stream ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
    )
)

SELECT
    'warning' AS severity,
    activity, plant, year, NULL::text AS pollutant,
    format(
        'the activity data of %s jumps from %s %s in %s to %s',
        base.stream_text(province, technology, fuel), base.figure_text(old_amount), base.base_unit(dimension), old_year,
        base.figure_text(amount)
    ) AS message,
    nullif(figures, base.figure_text(amount)) AS figures,
    affected, 0.1 AS least_pct,
    CASE WHEN streams > 1 THEN format('%s streams jump that year', streams) END AS remark
FROM together
WHERE place = 1;

COMMENT ON VIEW checks.activity_jump IS
'Warning. Activity data that triples, or falls to a third, unless the plant''s measurements bear it out.';
