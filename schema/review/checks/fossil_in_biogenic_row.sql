-- Purpose: CO2 that belongs in the national total is filed under biogenic waste, where no total holds it.
-- Grain:   activity.
-- Rule:    under 5C1a or 5C2a, the CO2 of a fossil fuel, of the fossil portion of a waste that has a
--          biogenic_pct, or CO2 of biomass that is stored. A waste with no biogenic_pct is taken at its row's word.
CREATE OR REPLACE VIEW checks.fossil_in_biogenic_row AS
WITH lost AS (
    SELECT activity, crf, year, sum(abs(tonnes)::numeric)::double precision AS tonnes
    FROM engine.emissions
    WHERE
        activity = any(array(SELECT activity FROM input.activities WHERE NOT engine.adds_to(crf, 'TOTAL', 'CO2')))
        AND pollutant = 'CO2' AND tonnes <> 0
        AND (fuel_group NOT IN ('biomass', 'other') OR (fuel_group = 'other' AND fraction < 1) OR portion = 'stored')
    GROUP BY activity, crf, year
)

SELECT
    'error' AS severity,
    activity, NULL::text AS plant, min(year) AS year, 'CO2' AS pollutant,
    format(
        'its fossil or stored CO2 of %s is in no total, since %s is for biogenic waste: '
        || 'file it under %s, and the biomass will still be shown in the biogenic row',
        base.years_text(range_agg(input.period(year, year))), crf, left(crf, 3) || 'b'
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years, array_agg(review.affected('CO2', year, tonnes)) AS affected
FROM lost
GROUP BY activity, crf;

COMMENT ON VIEW checks.fossil_in_biogenic_row IS
'Error. Fossil or stored CO2 in a category of biogenic waste, which no total holds.';
