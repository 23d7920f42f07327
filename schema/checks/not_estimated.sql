-- Purpose: an activity runs, and a pollutant has neither a figure nor a key.
-- Grain:   activity and pollutant.
-- Rule:    every air pollutant is expected, particulates from 2000, and CO2, CH4 and N2O. A key of
--          the activity, or of a category at or above its own, answers for it.
CREATE OR REPLACE VIEW checks.not_estimated AS
WITH expected AS (
    SELECT
        a.activity, p.pollutant, calc.lineage(a.convention, a.category) AS lineage,
        r.years * calc.years_between(p.required_from, NULL) AS years
    FROM calc.running AS r
    INNER JOIN calc.activity_categories AS a ON r.activity = a.activity AND NOT a.stand_in
    INNER JOIN ref.pollutants AS p ON a.convention = p.convention
    WHERE p.convention = 'NFR' OR p.pollutant IN ('CO2', 'CH4', 'N2O')
),

answered AS (
    SELECT activity, pollutant, range_agg(years) AS years
    FROM (
        SELECT activity, pollutant, calc.years_between(year, year) AS years FROM calc.totals
        UNION ALL
        SELECT activity, pollutant, years FROM calc.declared_keys
        UNION ALL
        SELECT e.activity, e.pollutant, k.years
        FROM calc.declared_keys AS k
        INNER JOIN (SELECT *, unnest(lineage) AS category FROM expected) AS e
            ON (k.category, k.pollutant) = (e.category, e.pollutant)
    ) AS answers
    GROUP BY activity, pollutant
),

missing AS (
    SELECT activity, pollutant, e.years - coalesce(a.years, '{}') AS years
    FROM expected AS e
    LEFT JOIN answered AS a USING (activity, pollutant)
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, lower(years) AS year, pollutant,
    format(
        '%s has no factor, measurement or notation key in %s',
        pollutant, calc.shown_years(years)
    ) AS message,
    NULL::text AS figures
FROM missing
WHERE NOT isempty(years);

COMMENT ON VIEW checks.not_estimated IS
'Error or warning. A running activity with no figure and no key for a pollutant.';
