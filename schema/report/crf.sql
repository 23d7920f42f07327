-- Purpose: greenhouse gases as the CRF tables report them.
-- Grain:   year, category or parent, and gas.
-- Rule:    a number in kt, or keys: see tables.crf_series. A gas with no value in the GWP set has no
--          CO2 equivalent, and checks.no_gwp says so.
CREATE OR REPLACE VIEW report.crf AS
SELECT
    y.year, t.crf, t.gas AS pollutant, t.value::double precision AS value,
    (t.value * g.gwp)::double precision AS co2e_kt, t.notation_key, c.name, c.kind, c.parent
FROM engine.years AS y
INNER JOIN LATERAL tables.in_year(NULL::tables.crf_series, y.year) AS t ON t.unit = 'kt'
LEFT JOIN base.gwp AS g ON t.gas = g.pollutant
INNER JOIN ref.categories AS c ON t.crf = c.category AND c.convention = 'CRF';

COMMENT ON VIEW report.crf IS
'Greenhouse gases by year and CRF category or parent. TOTAL is net of land use; 1D3 is biomass CO2.';
COMMENT ON COLUMN report.crf.value IS 'The emission, in kt of the gas. NULL where there is a key.';
COMMENT ON COLUMN report.crf.parent IS 'The category that this one adds up to.';
