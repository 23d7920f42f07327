-- Purpose: how far each computed figure could move within the rounding of its printed inputs.
-- Grain:   stream, year and pollutant.
-- Rule:    relative errors of the activity data and of the factor, added to first order. An input
--          with no `rounding` is exact. A ratio or a sum has that of the activity data alone.
CREATE OR REPLACE VIEW review.rounding_margins AS
SELECT
    e.activity, e.technology, e.fuel, e.year, e.pollutant, e.tonnes,
    abs(e.tonnes) * (
        coalesce(d.rounding / nullif(d.value, 0), 0) + coalesce(f.rounding / nullif(abs(f.value), 0), 0)
    ) AS slack
FROM engine.emissions AS e
LEFT JOIN input.activity_data AS d
    ON
        (e.activity, e.stream, e.year, e.dimension) = (d.activity, d.stream, d.year, d.dimension)
        AND e.method NOT IN ('measured', 'reported')
LEFT JOIN input.factors AS f ON e.input_table = 'factors' AND e.input_id = f.id
WHERE NOT e.is_biogenic AND e.activity IN (SELECT activity FROM input.published);
