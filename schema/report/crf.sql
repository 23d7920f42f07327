-- Purpose: greenhouse gases as the CRF tables report them.
-- Grain:   year, category or parent, and gas.
-- Rule:    a number in kt, or keys: see calc.crf_table. A gas with no value in the GWP set has no
--          CO2 equivalent, and checks.no_gwp says so.
CREATE OR REPLACE VIEW report.crf AS
SELECT
    y.year, t.crf, t.pollutant,
    (t.tonnes * 0.001)::double precision AS value,
    (t.tonnes * 0.001 * g.gwp)::double precision AS co2e_kt,
    CASE WHEN t.tonnes IS NULL THEN calc.crf_keys(t.key_set) END AS notation_key,
    c.name, c.kind, c.parent
FROM calc.years AS y
CROSS JOIN LATERAL calc.in_year(NULL::calc.crf_table, y.year) AS t
LEFT JOIN calc.gwp AS g ON t.pollutant = g.pollutant
INNER JOIN ref.categories AS c ON t.crf = c.category AND c.convention = 'CRF';

COMMENT ON VIEW report.crf IS
'Greenhouse gases by year and CRF category or parent. TOTAL is net of land use; 1D3 is biomass CO2.';
COMMENT ON COLUMN report.crf.value IS 'The emission, in kt of the gas. NULL where there is a key.';
COMMENT ON COLUMN report.crf.parent IS 'The category that this one adds up to.';
