-- Purpose: the rows of the CRT that give each gas in CO2 equivalents.
-- Grain:   category or total.
-- Rule:    those of calc.summary_rows, indirect emissions, and the totals that hold them.
CREATE OR REPLACE VIEW calc.crt_summary_rows AS
SELECT crf FROM calc.summary_rows
UNION ALL
VALUES ('IND'), ('TOTAL with indirect'), ('TOTAL without LULUCF with indirect');

COMMENT ON VIEW calc.crt_summary_rows IS 'The rows of Summary2 and Table10 in the CRT.';
