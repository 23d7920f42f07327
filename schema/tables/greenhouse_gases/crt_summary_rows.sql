-- Purpose: the rows of the CRT that give each gas in CO2 equivalents.
-- Grain:   category or total.
-- Rule:    those of tables.summary_rows, indirect emissions, and the totals that hold them.
CREATE OR REPLACE VIEW tables.crt_summary_rows AS
SELECT crf FROM tables.summary_rows
UNION ALL
VALUES ('IND'), ('TOTAL with indirect'), ('TOTAL without LULUCF with indirect');
