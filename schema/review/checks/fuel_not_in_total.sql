-- Purpose: a plant's fuel goes by another name than the total that should hold it.
-- Grain:   activity and fuel.
-- Rule:    no total that includes the plants covers the plant's fuel, though one covers another fuel
--          of its group. Only the very same fuel is subtracted, so the plant may count twice. A total
--          of the whole group takes any fuel that is known in energy.
CREATE OR REPLACE VIEW checks.fuel_not_in_total AS
WITH totals AS (
    SELECT d.activity, d.province, d.technology, d.fuel, f.fuel_group, d.year::integer AS year
    FROM input.activity_data AS d
    INNER JOIN ref.fuels AS f ON d.fuel = f.fuel
    WHERE d.includes_plants
),

subtracted AS (
    SELECT a.activity, q.year, unnest(q.plant_streams) AS stream
    FROM (SELECT DISTINCT activity FROM input.activity_data WHERE includes_plants AND total_of = 'fuel_group') AS a
    CROSS JOIN LATERAL engine.quantities(a.activity) AS q
),

beside AS (
    SELECT d.activity, d.plant, d.stream, d.fuel, t.year, array_agg(t.fuel) AS totals
    FROM totals AS t
    INNER JOIN input.activity_data AS d ON (t.activity, t.year) = (d.activity, d.year)
    INNER JOIN ref.fuels AS f ON d.fuel = f.fuel AND t.fuel_group = f.fuel_group
    INNER JOIN input.plants AS p ON d.plant = p.plant
    WHERE
        d.value > 0 AND coalesce(t.technology = d.technology, TRUE) AND coalesce(t.province = p.province, TRUE)
        AND (d.activity, t.year, d.stream) NOT IN (SELECT s.activity, s.year, s.stream FROM subtracted AS s)
    GROUP BY d.activity, d.plant, d.stream, d.fuel, t.year
    HAVING d.fuel <> all(array_agg(t.fuel))
),

grouped AS (
    SELECT
        b.activity, b.fuel, array_agg(DISTINCT b.plant) AS plants, array_agg(DISTINCT b.stream) AS streams,
        range_agg(input.period(b.year, b.year)) AS years, array_agg(DISTINCT named.fuel) AS totals
    FROM beside AS b
    CROSS JOIN LATERAL unnest(b.totals) AS named (fuel)
    GROUP BY b.activity, b.fuel
)

SELECT
    'error' AS severity,
    activity, base.sole_value(plants) AS plant, lower(years) AS year, NULL::text AS pollutant,
    format(
        'no total covers the %s of %s in %s, though one covers %s: if that holds it, it counts twice',
        fuel, base.list_text(plants), base.years_text(years), base.list_text(totals)
    ) AS message,
    NULL::text AS figures,
    'with total_of = fuel_group, a total loses every fuel of its group that is known in energy' AS remark,
    years, plants, review.affected_emissions(activity, streams, years) AS affected
FROM grouped;

COMMENT ON VIEW checks.fuel_not_in_total IS
'Error. A plant''s fuel that no total covers, though one covers another fuel of its group.';
