-- Purpose: each flow of the energy balance, in TJ and in carbon.
-- Grain:   year, fuel, flow and fuel group: a fuel with a biogenic share is in two groups.
-- Rule:    `supply` is the flow's sign in the apparent consumption: production + imports - exports
--          - bunkers - stock change. A secondary fuel's production is not counted, since its carbon
--          came in with the fuel that it was made from. A quantity that cannot be turned into TJ or
--          into carbon is NULL there, and says what it `lacks`.
-- Source:  IPCC 2006 Guidelines, Vol. 2, chapter 6, equation 6.2 and the text around it.
CREATE OR REPLACE VIEW tables.balance_flows AS
WITH converted AS (
    SELECT
        b.year, b.fuel, b.flow, b.value, base.key_set(b.notation_key) AS key_set, u.dimension,
        f.fuel_group, r.balance_row,
        b.flow = 'production' AND coalesce(r.secondary, FALSE) AS is_secondary_production,
        b.value::numeric * u.scale::numeric * 0.001 * CASE
            WHEN u.dimension = 'energy' OR b.value = 0 THEN 1
            WHEN u.dimension = 'gross_energy' THEN p.net_to_gross
            WHEN u.dimension = 'mass' THEN p.ncv_gj_per_t
            WHEN u.dimension = 'volume' THEN p.density_kg_per_m3 * 0.001 * p.ncv_gj_per_t
        END AS tj,
        coalesce(b.carbon_t_per_tj::numeric, c.carbon_t_per_tj) AS carbon_t_per_tj,
        coalesce(
            b.oxidation::numeric, CASE WHEN b.carbon_t_per_tj IS NULL THEN c.oxidation ELSE p.oxidation END, 1
        ) AS oxidation,
        CASE WHEN f.fuel_group = 'biomass' THEN 0 ELSE coalesce(p.biogenic_pct, 0) * 0.01 END AS biogenic
    FROM input.energy_balance AS b
    INNER JOIN ref.fuels AS f ON b.fuel = f.fuel
    INNER JOIN tables.national_fuel_properties AS p ON (b.fuel, b.year) = (p.fuel, p.year)
    LEFT JOIN tables.carbon_contents AS c ON (b.fuel, b.year) = (c.fuel, c.year)
    LEFT JOIN ref.balance_fuels AS r ON b.fuel = r.fuel
    LEFT JOIN ref.units AS u ON b.unit = u.unit
)

SELECT
    c.year::integer AS year, c.fuel, c.flow, part.fuel_group,
    coalesce(part.balance_row, 'other-' || part.fuel_group) AS balance_row,
    CASE WHEN c.flow IN ('production', 'imports') THEN 1 WHEN c.flow <> 'non_energy' THEN -1 END AS supply,
    c.tj * part.share AS tj,
    CASE WHEN c.tj = 0 THEN 0 ELSE c.tj * part.share * c.carbon_t_per_tj * 0.001 END AS carbon_kt,
    c.carbon_t_per_tj, c.oxidation, c.key_set,
    CASE
        WHEN c.value <> 0 AND c.tj IS NULL THEN c.dimension
        WHEN c.value <> 0 AND c.carbon_t_per_tj IS NULL THEN 'carbon'
    END AS lacks
FROM converted AS c
CROSS JOIN
    LATERAL (
        VALUES
        (c.fuel_group, c.balance_row, 1 - c.biogenic),
        (
            'biomass',
            CASE c.fuel_group
                WHEN 'liquid' THEN 'liquid-biomass' WHEN 'solid' THEN 'solid-biomass' WHEN 'gaseous' THEN 'biogas'
            END,
            c.biogenic
        )
    ) AS part (fuel_group, balance_row, share)
WHERE part.share > 0 AND NOT c.is_secondary_production;
