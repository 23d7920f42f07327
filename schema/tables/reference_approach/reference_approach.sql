-- Purpose: CO2 from the supply of fuels: the reference approach.
-- Grain:   year and `line`: a row of Table1.A(b), a fuel group, or `total`, which is the fossil
--          groups and peat.
-- Rule:    CO2 is the carbon in the apparent consumption, less the carbon of non-energy use, times
--          the fraction that burns, times 44/12. A sum with a part that is not known is not known.
-- Source:  IPCC 2006 Guidelines, Vol. 2, chapter 6; CRT Table1.A(b).
CREATE OR REPLACE VIEW tables.reference_approach AS
WITH sums AS (
    SELECT
        f.year, line.name AS line, line.is_row,
        sum(f.supply * f.tj) AS consumption_tj,
        sum(coalesce(f.supply, -1) * f.tj) AS energy_use_tj,
        sum(f.supply * f.carbon_kt) AS carbon_kt,
        sum(f.carbon_kt) FILTER (WHERE f.flow = 'non_energy') AS excluded_kt,
        sum(coalesce(f.supply, -1) * f.carbon_kt) AS net_carbon_kt,
        sum(coalesce(f.supply, -1) * f.carbon_kt * f.oxidation) * 44 / 12 AS co2_kt,
        bit_or(f.key_set) FILTER (WHERE f.flow <> 'non_energy') AS key_set,
        bit_or(f.key_set) FILTER (WHERE f.flow = 'non_energy') AS excluded_key_set,
        count(*) FILTER (WHERE f.lacks <> 'carbon') = 0 AS has_energy,
        count(f.lacks) = 0 AS has_carbon
    FROM tables.balance_flows AS f
    CROSS JOIN
        LATERAL (VALUES (f.balance_row, TRUE), (f.fuel_group, FALSE), ('total', FALSE)) AS line (name, is_row)
    WHERE (line.name, f.fuel_group) <> ('total', 'biomass')
    GROUP BY f.year, line.name, line.is_row
)

SELECT
    year, line, is_row,
    CASE WHEN has_energy THEN consumption_tj END AS consumption_tj,
    CASE WHEN has_energy THEN energy_use_tj END AS energy_use_tj,
    CASE WHEN has_carbon THEN carbon_kt END AS carbon_kt,
    CASE WHEN has_carbon THEN excluded_kt END AS excluded_kt,
    CASE WHEN has_carbon THEN net_carbon_kt END AS net_carbon_kt,
    CASE WHEN has_carbon THEN co2_kt END AS co2_kt,
    CASE WHEN has_carbon THEN key_set ELSE base.key_set('NE') END AS key_set,
    CASE WHEN has_carbon THEN excluded_key_set ELSE base.key_set('NE') END AS excluded_key_set
FROM sums;
