-- Purpose: Table1.A(a), the background data of fuel combustion.
-- Grain:   year, category or parent at or under 1A, and fuel group.
-- Rule:    see tables.crf_fuel_table.
CREATE OR REPLACE VIEW report.crf_fuel_combustion AS
SELECT
    y.year, t.crf, nullif(t.part, 'none') AS fuel_group,
    t.consumption_tj::double precision AS consumption_tj,
    t.co2_kt::double precision AS co2_kt,
    t.ch4_kt::double precision AS ch4_kt,
    t.n2o_kt::double precision AS n2o_kt,
    t.co2_t_per_tj::double precision AS co2_t_per_tj,
    t.ch4_kg_per_tj::double precision AS ch4_kg_per_tj,
    t.n2o_kg_per_tj::double precision AS n2o_kg_per_tj,
    CASE WHEN num_nulls(t.consumption_tj, t.co2_kt, t.ch4_kt, t.n2o_kt) > 0 THEN base.crf_keys(t.key_set) END
        AS notation_key
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crf_fuel_table, y.year) AS t
WHERE t.part <> '';

COMMENT ON VIEW report.crf_fuel_combustion IS
'Table1.A(a): consumption, emissions and implied factors by fuel group. Totals leave out the CO2 of biomass.';
COMMENT ON COLUMN report.crf_fuel_combustion.consumption_tj IS 'Fuel burned, in TJ (net).';
COMMENT ON COLUMN report.crf_fuel_combustion.co2_t_per_tj IS 'Implied factor of CO2.';
COMMENT ON COLUMN report.crf_fuel_combustion.ch4_kg_per_tj IS 'Implied factor of CH4.';
COMMENT ON COLUMN report.crf_fuel_combustion.n2o_kg_per_tj IS 'Implied factor of N2O.';
