-- Purpose: an activity's figure covers only some of its fuels or plants.
-- Grain:   activity, technology, fuel and pollutant, whatever the number of plants.
-- Rule:    see review.missing_figures. The estimate is by review.typical_rates. Failing that, it is in
--          proportion to the activity's streams that do have a figure that year: for a fraction of the
--          particles by the next coarser one, and otherwise by quantity. CO2 from biomass is in no
--          total, and gets none.
CREATE OR REPLACE VIEW checks.incomplete AS
WITH missing AS (
    SELECT
        *, sum(amount) OVER (PARTITION BY activity, pollutant, year, dimension, fuel IS NULL) AS all_missing,
        (base.particle_sizes())[array_position(base.particle_sizes(), pollutant) - 1] AS coarser
    FROM review.missing_figures
),

by_size AS (
    SELECT
        m.stream, m.pollutant, m.year, e.tonnes,
        sum(e.tonnes) OVER (PARTITION BY m.activity, m.pollutant, m.year) AS all_missing
    FROM missing AS m
    INNER JOIN engine.emissions AS e ON (m.stream, m.coarser, m.year) = (e.stream, e.pollutant, e.year)
    WHERE
        e.activity = any(array(SELECT DISTINCT activity FROM missing WHERE coarser IS NOT NULL))
        AND e.pollutant = any(base.particle_sizes())
),

quantities AS (
    SELECT activity, year, dimension, fuel IS NULL AS is_production, sum(amount) AS amount
    FROM engine.stream_years
    WHERE preferred AND activity = any(array(SELECT DISTINCT activity FROM missing))
    GROUP BY activity, year, dimension, fuel IS NULL
),

totals AS (
    SELECT * FROM review.yearly_totals WHERE activity = any(array(SELECT DISTINCT activity FROM missing))
),

rates AS (
    SELECT * FROM review.typical_rates WHERE activity = any(array(SELECT DISTINCT activity FROM missing))
),

estimated AS (
    SELECT
        m.*,
        CASE
            WHEN m.pollutant = 'CO2' AND m.fuel_group = 'biomass' THEN NULL
            WHEN r.rate IS NOT NULL THEN m.amount * r.rate
            WHEN whole.tonnes > c.all_missing * (1 + 1e-9) THEN c.tonnes * t.tonnes / (whole.tonnes - c.all_missing)
            WHEN q.amount > m.all_missing * (1 + 1e-9) THEN m.amount * t.tonnes / (q.amount - m.all_missing)
        END AS tonnes
    FROM missing AS m
    LEFT JOIN rates AS r
        ON
            (m.activity, m.pollutant, coalesce(m.fuel_group, ''), m.dimension)
            = (r.activity, r.pollutant, r.fuel_group, r.dimension)
    LEFT JOIN quantities AS q
        ON (m.activity, m.year, m.dimension, m.fuel IS NULL) = (q.activity, q.year, q.dimension, q.is_production)
    LEFT JOIN totals AS t ON (m.activity, m.pollutant, m.year) = (t.activity, t.pollutant, t.year)
    LEFT JOIN by_size AS c ON (m.stream, m.pollutant, m.year) = (c.stream, c.pollutant, c.year)
    LEFT JOIN totals AS whole ON (m.activity, m.coarser, m.year) = (whole.activity, whole.pollutant, whole.year)
)

SELECT
    'warning' AS severity,
    activity, base.sole_value(array_agg(plant)) AS plant, min(year) AS year, pollutant,
    format(
        '%s is incomplete in %s: other streams have a figure, but there is no factor for %s',
        pollutant, base.years_text(range_agg(input.period(year, year))),
        base.stream_text(base.sole_value(array_agg(province)), technology, fuel)
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years,
    array_agg(DISTINCT plant) FILTER (WHERE plant IS NOT NULL) AS plants,
    array_agg(review.affected(pollutant, year, tonnes)) AS affected,
    TRUE AS is_missing,
    CASE WHEN count(DISTINCT plant) > 1 THEN format('%s plants lack it', count(DISTINCT plant)) END AS remark
FROM estimated
GROUP BY activity, technology, fuel, pollutant;

COMMENT ON VIEW checks.incomplete IS
'Error or warning. A figure that covers only some of the fuels or plants.';
