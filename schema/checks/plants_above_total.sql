-- Purpose: the plants add up to more than the total that includes them.
-- Grain:   total of activity data, year and unit; or total of an emission.
-- Rule:    the remainder counts as zero. The plants' excess is at stake.
CREATE OR REPLACE VIEW checks.plants_above_total AS
SELECT
    'error' AS severity,
    a.activity, NULL::text AS plant, q.year, NULL::text AS pollutant,
    format(
        'the plants add up to %s %s of %s, above the total of %s that includes them',
        calc.shown(q.plants), calc.base_unit(q.dimension),
        calc.shown_stream(q.province, q.technology, q.fuel), calc.shown(q.given)
    ) AS message,
    NULL::text AS figures,
    calc.stream_stakes(
        a.activity,
        array(
            SELECT s.data_stream
            FROM calc.series AS s
            INNER JOIN input.plants AS p ON s.plant = p.plant AND calc.covers(q.province, p.province)
            WHERE s.activity = a.activity AND (s.technology, s.fuel) IS NOT DISTINCT FROM (q.technology, q.fuel)
        ),
        calc.years_between(q.year, q.year), part => 1 - q.given / q.plants
    ) AS stakes
FROM (SELECT DISTINCT activity FROM input.activity_data WHERE includes_plants) AS a
CROSS JOIN LATERAL calc.quantities(a.activity) AS q
WHERE q.dimension = q.origin AND q.plants > q.given * (1 + 1e-9)
UNION ALL
SELECT
    'error', a.activity, NULL, r.year, r.pollutant,
    format(
        'the plants emit %s t, above the total of %s t that includes them', calc.shown(r.plants), calc.shown(r.total)
    ),
    NULL, ARRAY[calc.stake(r.pollutant, r.year, r.plants - r.total)]
FROM (SELECT DISTINCT activity FROM input.measurements WHERE includes_plants) AS a
CROSS JOIN LATERAL calc.remainders(a.activity) AS r
WHERE r.plants > r.total * (1 + 1e-9);

COMMENT ON VIEW checks.plants_above_total IS
'Error. Plants whose activity data or emissions add up to more than the total that includes them.';
