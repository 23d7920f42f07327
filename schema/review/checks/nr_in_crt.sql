-- Purpose: NR is given for a greenhouse gas, though the CRT has no such key.
-- Grain:   activity or category.
-- Rule:    the tables show it as NE, which asks for an explanation.
CREATE OR REPLACE VIEW checks.nr_in_crt AS
SELECT
    'warning' AS severity,
    k.activity, NULL::text AS plant, NULL::integer AS year, NULL::text AS pollutant,
    format(
        'NR is no key of the CRT, which shows NE for %s%s: give NO, NE, NA, IE or FX',
        string_agg(DISTINCT k.pollutant, ', ' ORDER BY k.pollutant), ' of ' || k.category
    ) AS message,
    NULL::text AS figures
FROM (
    SELECT activity, category, pollutant, key FROM input.notation_keys
    UNION ALL
    SELECT activity, category, pollutant, notation_key FROM input.factors WHERE notation_key IS NOT NULL
    UNION ALL
    SELECT activity, NULL, pollutant, notation_key FROM input.measurements WHERE notation_key IS NOT NULL
) AS k
INNER JOIN ref.pollutants AS p ON k.pollutant = p.pollutant
WHERE p.convention = 'CRF' AND k.key LIKE '%NR%'
GROUP BY k.activity, k.category;

COMMENT ON VIEW checks.nr_in_crt IS 'Warning. The key NR on a greenhouse gas. The CRT shows it as NE.';
