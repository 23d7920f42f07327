-- Purpose: the CO2 from a fuel is more or less than burning it can give.
-- Grain:   stream and factor or measurement.
-- Rule:    real fuels give some 40 to 260 kg/GJ, and no fuel over 3.67 t/t. Outside 10 to 500
--          kg/GJ, or 0.05 to 3.7 t/t where the energy is not known, a unit has slipped. Zero is
--          left to checks.measured_zero.
CREATE OR REPLACE VIEW checks.impossible_co2 AS
WITH implied AS (
    SELECT
        e.activity, e.plant, e.year, e.factor, e.factor_unit, s.dimension,
        calc.shown_stream(e.province, e.technology, e.fuel) AS stream, 1000 * e.tonnes / s.amount AS kg
    FROM calc.emissions AS e
    INNER JOIN calc.stream_years AS s ON (e.stream, e.year) = (s.stream, s.year) AND s.preferred
    WHERE e.pollutant = 'CO2' AND e.fuel IS NOT NULL AND e.tonnes > 0 AND s.amount > 0
)

SELECT
    'error' AS severity,
    activity, plant, min(year) AS year, 'CO2' AS pollutant,
    format(
        '%s gives %s kg of CO2 per %s in %s (%s), which burning it cannot: is the unit wrong '
        || 'by 1,000?',
        stream, calc.shown(min(kg)), calc.base_unit(dimension),
        calc.shown_years(range_agg(input.period(year, year))),
        coalesce('factor ' || calc.shown(factor) || ' ' || factor_unit, 'measured')
    ) AS message,
    NULL::text AS figures
FROM implied
WHERE
    (dimension = 'energy' AND kg NOT BETWEEN 10 AND 500)
    OR (dimension = 'mass' AND kg NOT BETWEEN 50 AND 3700)
GROUP BY activity, plant, stream, dimension, factor, factor_unit, CASE WHEN factor IS NULL THEN year END;

COMMENT ON VIEW checks.impossible_co2 IS
'Error. CO2 per GJ or per tonne that no fuel can give.';
