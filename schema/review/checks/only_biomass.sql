-- Purpose: a category shows NE for CO2 only because all of its CO2 is from biomass.
-- Grain:   CRF category.
-- Rule:    that CO2 is a memo item, so the cell has no number. A key for the activity's CO2, such as
--          NO, is shown instead and leaves the memo item alone.
CREATE OR REPLACE VIEW checks.only_biomass AS
WITH biogenic AS (
    SELECT burned_in AS category, year, min(activity) AS activity
    FROM engine.category_totals
    WHERE convention = 'CRF' AND pollutant = 'CO2'
    GROUP BY burned_in, year
    HAVING bool_and(category <> burned_in)
)

SELECT
    'warning' AS severity,
    b.activity, NULL::text AS plant, min(b.year) AS year, 'CO2' AS pollutant,
    format(
        'all CO2 of %s is from biomass in %s, so its cell has no number and no key: declare one, such as NO',
        b.category, base.years_text(range_agg(input.period(b.year, b.year)))
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(b.year, b.year)) AS years
FROM biogenic AS b
LEFT JOIN engine.cell_keys AS k ON (b.category, b.year) = (k.category, k.year) AND k.pollutant = 'CO2'
WHERE k.undeclared IS NOT FALSE
GROUP BY b.category, b.activity;

COMMENT ON VIEW checks.only_biomass IS
'Warning. NE for CO2 in a category whose CO2 is all from biomass.';
