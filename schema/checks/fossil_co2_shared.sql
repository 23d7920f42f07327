-- Purpose: part of a figure for fossil CO2 has been moved to biomass, and out of the total.
-- Grain:   activity and plant.
-- Rule:    see calc.fossil_only_measurements. What biomass was given is at stake.
CREATE OR REPLACE VIEW checks.fossil_co2_shared AS
SELECT
    'warning' AS severity,
    m.activity, m.plant, min(m.year) AS year, 'CO2' AS pollutant,
    format(
        'the %s t measured in %s fit the fossil streams alone, yet %s t of them go to biomass: '
        || 'if they are fossil CO2, give the scope fossil',
        calc.shown(sum(m.tonnes ORDER BY m.year)), calc.shown_years(range_agg(input.period(m.year, m.year))),
        calc.shown(sum(m.moved ORDER BY m.year))
    ) AS message,
    NULL::text AS figures,
    range_agg(calc.years_between(m.year, m.year) + coalesce(l.years, '{}')) AS years,
    array_agg(calc.stake('CO2', m.year, m.moved)) AS stakes, calc.shown_lent(range_agg(l.years)) AS remark
FROM calc.fossil_only_measurements AS m
LEFT JOIN calc.lent_years((SELECT array_agg(measurement_id) FROM calc.fossil_only_measurements)) AS l
    USING (measurement_id)
GROUP BY m.activity, m.plant;

COMMENT ON VIEW checks.fossil_co2_shared IS
'Warning. A measurement of CO2 that fits the fossil fuels alone, and is shared with biomass.';
