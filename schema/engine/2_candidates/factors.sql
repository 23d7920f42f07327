-- Purpose: every factor that could serve a series, as an engine.candidate, after abatement.
-- Grain:   series, factor (typed or by mass balance) and period of abatement.
-- Rule:    efficiencies reduce a mass balance, and a factor per unit of activity that names neither a
--          plant nor a technique. Any other factor, and any measurement, already reflects what is in
--          place. `passes` is the fraction that they let through.
CREATE OR REPLACE VIEW engine.factors AS
WITH unreduced AS (
    SELECT
        activity, series, stream, pollutant, years, rate, dimension, rank, plant, tier, source_type, reference,
        abatement, base_pollutant, factor, factor_unit, 'factors' AS input_table, factor_id AS input_id,
        num_nonnulls(plant, abatement, base_pollutant) = 0 AS is_unabated
    FROM engine.typed_factors
    UNION ALL
    SELECT
        activity, series, stream, pollutant, years, rate, 'mass' AS dimension, rank, plant, tier, source_type,
        reference, NULL AS abatement, NULL AS base_pollutant, rate * 1000 AS factor, 'kg/t' AS factor_unit,
        'fuel_properties' AS input_table, input_id, TRUE AS is_unabated
    FROM engine.mass_balances
)

SELECT
    f.activity, f.series, f.pollutant, coalesce(f.years * e.years, f.years) AS years,
    NULL::double precision AS tonnes, f.rate * coalesce(e.passes, 1) AS rate, f.dimension,
    engine.new_origin(
        method => CASE
            WHEN f.base_pollutant IS NOT NULL THEN 'ratio'
            WHEN f.source_type IN ('D', 'CR') THEN 'default_factor'
            WHEN f.source_type = 'PS' AND f.plant IS NOT NULL THEN 'plant_factor'
            ELSE 'country_factor'
        END,
        rank => f.rank, base_pollutant => f.base_pollutant, abatement => f.abatement, tier => f.tier,
        source_type => f.source_type, factor => f.factor * coalesce(e.passes, 1), factor_unit => f.factor_unit,
        unreduced_rate => f.rate, input_table => f.input_table, input_id => f.input_id, reference => f.reference
    ) AS origin,
    e.passes
FROM unreduced AS f
LEFT JOIN engine.efficiencies AS e
    ON (f.activity, f.stream, f.pollutant) = (e.activity, e.stream, e.pollutant) AND f.is_unabated;
