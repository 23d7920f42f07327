-- Purpose: a quantity of the energy balance does not reach the reference approach.
-- Grain:   fuel and cause.
-- Rule:    an error if it cannot be turned into TJ or into carbon, since its totals are then not
--          known. A warning if it is the production of a secondary fuel, which is left out.
CREATE OR REPLACE VIEW checks.unusable_balance AS
WITH unused AS (
    SELECT
        fuel, year, 'error' AS severity,
        'the reference approach has no total, for want of ' || CASE lacks
            WHEN 'carbon' THEN 'its carbon: give carbon_t_per_tj, a national analysis, or a CO2 factor for 1A1'
            WHEN 'mass' THEN 'a national ncv_gj_per_t'
            WHEN 'volume' THEN 'a national density_kg_per_m3 and ncv_gj_per_t'
            WHEN 'gross_energy' THEN 'a national net_to_gross'
            ELSE 'a unit of energy, mass or volume'
        END AS cause
    FROM tables.balance_flows
    WHERE lacks IS NOT NULL
    UNION ALL
    SELECT b.fuel, b.year, 'warning', 'its production is left out, since it is made from another fuel'
    FROM input.energy_balance AS b
    INNER JOIN ref.balance_fuels AS r ON b.fuel = r.fuel
    WHERE r.secondary AND b.flow = 'production' AND b.value > 0
)

SELECT
    severity, NULL::text AS activity, NULL::text AS plant, min(year) AS year, 'CO2' AS pollutant,
    format(
        '%s in the energy balance of %s: %s', fuel, base.years_text(range_agg(input.period(year, year))), cause
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(year, year)) AS years
FROM unused
GROUP BY fuel, severity, cause;

COMMENT ON VIEW checks.unusable_balance IS
'Error or warning. A fuel of the energy balance has no calorific value or carbon, or is secondary and has production.';
