-- Purpose: the greenhouse gases of calc.results, without their quantities or the work on the rest.
-- Grain:   series, gas and run of consecutive years with one winner.
-- Rule:    they are packed first.
CREATE OR REPLACE VIEW calc.gas_runs AS
SELECT s.activity, s.fuel_group, r.pollutant, r.first_year, r.last_year, r.tier, r.source_type
FROM calc.runs AS s
CROSS JOIN LATERAL unnest(s.runs[:s.gases]) AS r;

COMMENT ON VIEW calc.gas_runs IS 'The tier and source type of each run of a greenhouse gas.';
