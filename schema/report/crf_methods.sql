-- Purpose: Summary3, the methods and the types of factor.
-- Grain:   year, category or parent, and family of gases, where there is an emission.
-- Rule:    see tables.crf_method_table.
CREATE OR REPLACE VIEW report.crf_methods AS
SELECT year, crf, gas, methods, factor_types FROM tables.crf_method_table;

COMMENT ON VIEW report.crf_methods IS 'Summary3: the tiers and source types behind each category and gas.';
COMMENT ON COLUMN report.crf_methods.methods IS 'The tiers used, such as T1,T3.';
COMMENT ON COLUMN report.crf_methods.factor_types IS 'The source types used, such as D,PS.';
