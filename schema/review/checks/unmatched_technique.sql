-- Purpose: an abatement technique may be misspelt.
-- Grain:   activity, plant, pollutant and technique.
-- Rule:    techniques are not declared, so a load cannot tell. This finds one that has no efficiency
--          and that no factor names, where the activity has factors of that pollutant for others.
CREATE OR REPLACE VIEW checks.unmatched_technique AS
WITH named AS (
    SELECT activity, pollutant, array_agg(DISTINCT abatement) AS techniques
    FROM engine.activity_factors
    WHERE abatement IS NOT NULL
    GROUP BY activity, pollutant
)

SELECT
    'warning' AS severity,
    a.activity, a.plant, min(a.from_year) AS year, a.pollutant,
    format(
        'no factor of %s names the technique %s; there are factors for %s',
        a.pollutant, a.technique, array_to_string(n.techniques, ', ')
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(a.from_year, a.to_year)) AS years
FROM input.abatement AS a
INNER JOIN named AS n ON (a.activity, a.pollutant) = (n.activity, n.pollutant)
WHERE a.technique <> all(n.techniques) AND a.efficiency_pct IS NULL
GROUP BY a.activity, a.plant, a.pollutant, a.technique, n.techniques;

COMMENT ON VIEW checks.unmatched_technique IS
'Warning. A technique that no factor names, where factors name others.';
