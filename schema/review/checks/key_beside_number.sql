-- Purpose: a notation key is declared where there is a number.
-- Grain:   activity, pollutant and key.
-- Rule:    the number is reported. The key is the activity's own, or that of a category at or above
--          its own.
CREATE OR REPLACE VIEW checks.key_beside_number AS
WITH keys AS (
    SELECT k.activity, k.pollutant, k.keys, k.years, k.activity AS declared_for
    FROM engine.declared_keys AS k
    WHERE k.priority = 1 AND k.activity IS NOT NULL
    UNION ALL
    SELECT a.activity, k.pollutant, k.keys, k.years, k.category AS declared_for
    FROM engine.declared_keys AS k
    INNER JOIN ref.pollutants AS p ON k.pollutant = p.pollutant
    INNER JOIN base.category_tree AS t ON (p.convention, k.category) = (t.convention, t.ancestor)
    INNER JOIN base.activity_categories AS a ON (t.convention, t.category) = (a.convention, a.category)
    WHERE k.priority = 1
)

SELECT
    'warning' AS severity,
    k.activity, NULL::text AS plant, min(t.year) AS year, k.pollutant,
    format(
        'the key %s is declared for %s, but there is a number in %s, and the number is '
        || 'reported',
        k.keys, k.declared_for, base.years_text(range_agg(input.period(t.year, t.year)))
    ) AS message,
    base.figure_text(sum(t.tonnes)::double precision) AS figures,
    range_agg(input.period(t.year, t.year)) AS years,
    array_agg(review.affected(t.pollutant, t.year, t.tonnes)) AS affected
FROM keys AS k
INNER JOIN engine.totals AS t
    ON (k.activity, k.pollutant) = (t.activity, t.pollutant) AND k.years @> t.year
INNER JOIN input.activities AS a ON k.activity = a.activity
WHERE t.pollutant <> 'CO2' OR engine.reported_in(a.crf, 'CO2', t.fuel_group) = a.crf  -- not that of biomass
GROUP BY k.activity, k.pollutant, k.keys, k.declared_for;

COMMENT ON VIEW checks.key_beside_number IS
'Warning. A declared key where there is a number.';
