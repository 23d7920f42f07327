-- Purpose: a gas has no value in the GWP set in force.
-- Grain:   activity and gas.
-- Rule:    no CO2 equivalent is given for it, nor for a sum that holds it. Add a row to ref.gwp.
CREATE OR REPLACE VIEW checks.no_gwp AS
SELECT
    'error' AS severity,
    t.activity, NULL::text AS plant, min(t.year) AS year, t.pollutant,
    format(
        '%s has no global warming potential in %s, so totals in CO2 equivalents cannot be '
        || 'given',
        t.pollutant, base.gwp_set()
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(t.year, t.year)) AS years,
    array_agg(review.affected(t.pollutant, t.year, t.tonnes)) AS affected
FROM review.yearly_totals AS t
WHERE
    t.pollutant IN (
        SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF'
        EXCEPT
        SELECT pollutant FROM base.gwp
    )
GROUP BY t.activity, t.pollutant;

COMMENT ON VIEW checks.no_gwp IS
'Error. A gas with no value in the GWP set in force.';
