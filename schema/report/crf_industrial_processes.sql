-- Purpose: Table2(I).A-H, the background data of industrial processes.
-- Grain:   year, category or parent under 2, and gas (CO2, CH4, N2O).
-- Rule:    see tables.crf_process_table.
CREATE OR REPLACE VIEW report.crf_industrial_processes AS
SELECT
    y.year, t.crf, t.pollutant, t.description, t.production_kt, t.implied_t_per_t, t.emission_kt,
    t.notation_key
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crf_process_table, y.year) AS t;

COMMENT ON VIEW report.crf_industrial_processes IS
'Table2(I).A-H: production, implied factor and emission by category and gas.';
COMMENT ON COLUMN report.crf_industrial_processes.description IS 'The activities whose production it is.';
COMMENT ON COLUMN report.crf_industrial_processes.production_kt IS 'Production, in kt.';
COMMENT ON COLUMN report.crf_industrial_processes.implied_t_per_t IS 'Tonnes of the gas per tonne produced.';
COMMENT ON COLUMN report.crf_industrial_processes.emission_kt IS 'The emission, in kt.';
