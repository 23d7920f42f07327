-- Purpose: the properties of the fuels of the energy balance.
-- Grain:   fuel and year of the balance.
-- Rule:    property by property, the national analysis beats an international default. A plant's
--          own analysis says nothing of the nation's supply.
CREATE OR REPLACE VIEW tables.national_fuel_properties AS
SELECT
    b.fuel, b.year,
    (array_remove(array_agg(p.ncv_gj_per_t::numeric ORDER BY p.is_default), NULL))[1] AS ncv_gj_per_t,
    (array_remove(array_agg(p.density_kg_per_m3::numeric ORDER BY p.is_default), NULL))[1] AS density_kg_per_m3,
    (array_remove(array_agg(p.net_to_gross::numeric ORDER BY p.is_default), NULL))[1] AS net_to_gross,
    (array_remove(array_agg(p.biogenic_pct::numeric ORDER BY p.is_default), NULL))[1] AS biogenic_pct,
    (array_remove(array_agg(p.oxidation::numeric ORDER BY p.is_default), NULL))[1] AS oxidation,
    min(p.carbon_pct::numeric) FILTER (WHERE NOT p.is_default) AS carbon_pct,
    min(p.carbon_pct::numeric) FILTER (WHERE p.is_default) AS default_carbon_pct
FROM (SELECT DISTINCT fuel, year FROM input.energy_balance) AS b
LEFT JOIN input.fuel_properties AS p
    ON b.fuel = p.fuel AND p.plant IS NULL AND input.period(p.from_year, p.to_year) @> b.year::integer
GROUP BY b.fuel, b.year;
