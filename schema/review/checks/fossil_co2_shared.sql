-- Purpose: part of a figure for fossil CO2 has been moved to biomass, and out of the total.
-- Grain:   activity and plant.
-- Rule:    see review.fossil_only_measurements. What biomass was given is counted as affected.
CREATE OR REPLACE VIEW checks.fossil_co2_shared AS
SELECT
    'warning' AS severity,
    m.activity, m.plant, min(m.year) AS year, 'CO2' AS pollutant,
    format(
        'the %s t measured in %s fit the fossil streams alone, yet %s t of them go to biomass: '
        || 'if they are fossil CO2, give the scope fossil',
        base.figure_text(sum(m.tonnes ORDER BY m.year)), base.years_text(range_agg(input.period(m.year, m.year))),
        base.figure_text(sum(m.moved ORDER BY m.year))
    ) AS message,
    NULL::text AS figures,
    range_agg(base.years_between(m.year, m.year) + coalesce(l.years, '{}')) AS years,
    array_agg(review.affected('CO2', m.year, m.moved)) AS affected,
    review.dependent_years_text(range_agg(l.years)) AS remark
FROM review.fossil_only_measurements AS m
LEFT JOIN review.dependent_years((SELECT array_agg(measurement_id) FROM review.fossil_only_measurements)) AS l
    USING (measurement_id)
GROUP BY m.activity, m.plant;

COMMENT ON VIEW checks.fossil_co2_shared IS
'Warning. A measurement of CO2 that fits the fossil fuels alone, and is shared with biomass.';
