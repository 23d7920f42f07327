-- Purpose: every factor that could serve a series, after abatement.
-- Grain:   series, factor (typed or by mass balance) and period of abatement.
-- Rule:    `rate` is tonnes per base unit of `dimension`; for a ratio, per tonne of base_pollutant.
--          Efficiencies reduce a mass balance and an unabated factor, and nothing else: any other
--          factor, and any measurement, already reflects what is in place.
CREATE OR REPLACE VIEW calc.factors AS
WITH unreduced AS (
    SELECT
        activity, series, stream, pollutant, years, rank, abatement, tier, source_type, factor,
        factor_unit, reference, 'factors' AS input_table, factor_id AS input_id, dimension,
        base_pollutant, rate, unabated
    FROM calc.typed_factors
    UNION ALL
    SELECT
        activity, series, stream, pollutant, years, rank, NULL, tier, source_type, rate * 1000,
        'kg/t', reference, 'fuel_properties', input_id, 'mass', NULL, rate, TRUE
    FROM calc.balances_in_use
)

SELECT
    f.activity, f.series, f.pollutant, coalesce(f.years * e.years, f.years) AS years, f.rank, f.abatement,
    f.tier, f.source_type, f.factor * coalesce(e.passes, 1) AS factor, f.factor_unit, f.reference,
    f.input_table, f.input_id, f.dimension, f.base_pollutant, f.rate * coalesce(e.passes, 1) AS rate,
    CASE
        WHEN f.base_pollutant IS NOT NULL THEN 'ratio'
        WHEN f.rank < calc.rank_of('plant-implicit factor') THEN 'plant_factor'
        WHEN f.rank < calc.rank_of('default factor') THEN 'country_factor'
        ELSE 'default_factor'
    END AS method,
    f.rate AS unreduced_rate, e.passes
FROM unreduced AS f
LEFT JOIN calc.efficiencies_in_use AS e
    ON (f.activity, f.stream, f.pollutant) = (e.activity, e.stream, e.pollutant) AND f.unabated;

COMMENT ON VIEW calc.factors IS 'Every factor that could serve a series, with its rank.';
