-- Purpose: the plants add up to more than the total that includes them.
-- Grain:   total, year and unit.
-- Rule:    the remainder counts as zero.
CREATE OR REPLACE VIEW checks.plants_above_total AS
SELECT
    'error' AS severity,
    a.activity, NULL::text AS plant, q.year, NULL::text AS pollutant,
    format(
        'the plants add up to %s %s of %s, above the total of %s that includes them',
        calc.shown(q.plants), calc.base_unit(q.dimension),
        calc.shown_stream(q.province, q.technology, q.fuel), calc.shown(q.given)
    ) AS message,
    NULL::text AS figures
FROM (SELECT DISTINCT activity FROM input.activity_data WHERE includes_plants) AS a
CROSS JOIN LATERAL calc.quantities(a.activity) AS q
WHERE q.dimension = q.origin AND q.plants > q.given * (1 + 1e-9);

COMMENT ON VIEW checks.plants_above_total IS
'Error. Plants whose activity data or emissions add up to more than the total that includes them.';
