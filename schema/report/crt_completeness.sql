-- Purpose: Table9 of the CRT.
-- Grain:   year, category, gas and key.
-- Rule:    see tables.crt_completeness.
CREATE OR REPLACE VIEW report.crt_completeness AS
SELECT y.year, c.crf, c.pollutant, c.key AS notation_key, c.explanation
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.crt_completeness, y.year) AS c;

COMMENT ON VIEW report.crt_completeness IS 'Table9: the sources declared as NE or IE, with the reasons.';
COMMENT ON COLUMN report.crt_completeness.explanation IS 'The notes of the keys.';
