-- Purpose: a key stands in place of a measurement, and the stream is estimated all the same.
-- Grain:   measurement that holds NO, NA or IE.
-- Rule:    a number beats a key, so the fallback goes on to its next step. NE is left alone: it says
--          only that nothing was measured. A plant factor of zero stops the estimate.
CREATE OR REPLACE VIEW checks.key_in_measurement AS
WITH keys AS (
    SELECT id, activity, plant, technology, fuel, year::integer AS year, pollutant, notation_key
    FROM input.measurements
    WHERE
        notation_key ~ 'NO|NA|IE' AND notation_key IS NOT NULL AND quality <> 'rejected'
        AND (plant IS NOT NULL OR activity NOT IN (SELECT activity FROM input.activities WHERE stand_in))
)

SELECT
    'warning' AS severity,
    k.activity, k.plant, k.year, k.pollutant,
    format(
        'the measurement of %s says %s, but %s t are estimated and reported (%s)',
        k.pollutant, k.notation_key, base.figure_text(sum(e.tonnes::numeric)::double precision),
        string_agg(DISTINCT base.stream_text(e.province, e.technology, e.fuel), '; ')
    ) AS message,
    NULL::text AS figures,
    sum(e.tonnes) AS tonnes
FROM keys AS k
INNER JOIN engine.emissions AS e
    ON
        (coalesce(k.plant, k.activity), k.year, k.pollutant) = (coalesce(e.plant, e.activity), e.year, e.pollutant)
        AND base.covers(k.activity, e.activity)
        AND base.covers(k.technology, e.technology) AND base.covers(k.fuel, e.fuel)
WHERE
    coalesce(e.plant, e.activity) = any(array(SELECT DISTINCT coalesce(plant, activity) FROM keys))
    AND e.method NOT IN ('measured', 'reported', 'recovery') AND e.tonnes <> 0
GROUP BY k.id, k.activity, k.plant, k.year, k.pollutant, k.notation_key;

COMMENT ON VIEW checks.key_in_measurement IS
'Warning. NO, NA or IE in place of a measurement, where a factor then gives a number.';
