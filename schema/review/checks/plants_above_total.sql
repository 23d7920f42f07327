-- Purpose: the plants add up to more than the total that includes them.
-- Grain:   total of activity data, year and unit; or total of an emission.
-- Rule:    the remainder counts as zero. The plants' excess is counted as affected.
CREATE OR REPLACE VIEW checks.plants_above_total AS
SELECT
    'error' AS severity,
    a.activity, NULL::text AS plant, q.year, NULL::text AS pollutant,
    format(
        'the plants add up to %s %s of %s, above the total of %s that includes them',
        base.figure_text(q.plants), base.base_unit(q.dimension),
        base.stream_text(q.province, q.technology, q.fuel), base.figure_text(q.given)
    ) AS message,
    NULL::text AS figures,
    review.affected_emissions(
        a.activity, q.plant_streams, base.years_between(q.year, q.year), part => 1 - q.given / q.plants
    ) AS affected
FROM (SELECT DISTINCT activity FROM input.activity_data WHERE includes_plants) AS a
CROSS JOIN LATERAL engine.quantities(a.activity) AS q
WHERE q.dimension = q.origin AND q.plants > q.given * (1 + 1e-9)
UNION ALL
SELECT
    'error', a.activity, NULL, r.year, r.pollutant,
    format(
        'the plants emit %s t, above the total of %s t that includes them', base.figure_text(r.plants),
        base.figure_text(r.total)
    ),
    NULL, ARRAY[review.affected(r.pollutant, r.year, r.plants - r.total)]
FROM (SELECT DISTINCT activity FROM input.measurements WHERE includes_plants) AS a
CROSS JOIN LATERAL engine.remainders(a.activity) AS r
WHERE r.plants > r.total * (1 + 1e-9);

COMMENT ON VIEW checks.plants_above_total IS
'Error. Plants whose activity data or emissions add up to more than the total that includes them.';
