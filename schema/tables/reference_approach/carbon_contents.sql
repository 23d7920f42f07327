-- Purpose: the carbon in a TJ of each fuel of the energy balance, and the fraction that burns.
-- Grain:   fuel and year of the balance, where it is known.
-- Rule:    from the fuel's analysis, or else from its CO2 factor for energy industries (1A1) or a
--          category above them. What is national beats a default. A CO2 factor is net of what does
--          not burn, so its oxidation is 1.
CREATE OR REPLACE VIEW tables.carbon_contents AS
SELECT DISTINCT ON (p.year, p.fuel) p.year, p.fuel, offered.carbon_t_per_tj, offered.oxidation
FROM tables.national_fuel_properties AS p
CROSS JOIN
    LATERAL (
        SELECT
            1000 * coalesce(p.carbon_pct, p.default_carbon_pct) / 100 / p.ncv_gj_per_t AS carbon_t_per_tj,
            coalesce(p.oxidation, 1) AS oxidation, p.carbon_pct IS NULL AS is_default, 0 AS distance,
            NULL AS tier
        UNION ALL
        SELECT
            1000 * f.value::numeric * u.scale::numeric * 12 / 44
            / CASE u.dimension WHEN 'energy' THEN 1 WHEN 'mass' THEN p.ncv_gj_per_t END,
            1, f.source_type = 'D', array_position('{1A1,1A,1}', f.category), f.tier
        FROM input.factors AS f
        INNER JOIN ref.factor_units AS u ON f.unit = u.unit
        WHERE
            f.convention = 'CRF' AND f.category IN ('1A1', '1A', '1')
            AND (f.fuel, f.pollutant) = (p.fuel, 'CO2') AND num_nonnulls(f.plant, f.abatement) = 0
            AND input.period(f.from_year, f.to_year) @> p.year::integer
    ) AS offered
WHERE offered.carbon_t_per_tj IS NOT NULL
ORDER BY
    p.year ASC, p.fuel ASC, offered.is_default ASC, offered.distance ASC, offered.tier DESC,
    offered.carbon_t_per_tj ASC;
