-- Purpose: two factors rank the same, because both their techniques are in place.
-- Grain:   stream, pollutant and pair of techniques.
-- Rule:    the technique first in the alphabet wins. A factor that names the plant settles it.
CREATE OR REPLACE VIEW checks.tied_factors AS
WITH twice_abated AS (
    SELECT activity FROM input.abatement GROUP BY activity, plant, pollutant HAVING min(technique) < max(technique)
),

abated AS (
    SELECT *
    FROM engine.typed_factors
    WHERE abatement IS NOT NULL AND activity = any(array(SELECT DISTINCT activity FROM twice_abated))
)

SELECT DISTINCT
    'warning' AS severity,
    a.activity, s.plant, lower(a.years * b.years) AS year, a.pollutant,
    format(
        'the factors for %s and %s tie for %s in %s, and the first is preferred',
        a.abatement, b.abatement, base.stream_text(s.province, s.technology, s.fuel),
        base.years_text(a.years * b.years)
    ) AS message,
    base.figure_text(a.rate) || ' ' || base.figure_text(b.rate) AS figures,
    a.years * b.years AS years
FROM abated AS a
INNER JOIN abated AS b ON (a.series, a.pollutant, a.rank) = (b.series, b.pollutant, b.rank)
INNER JOIN engine.series AS s ON a.series = s.series
WHERE a.abatement < b.abatement AND a.years && b.years AND s.is_above_zero;

COMMENT ON VIEW checks.tied_factors IS
'Warning. Factors of one rank for two techniques that are both in place.';
