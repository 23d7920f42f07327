-- Purpose: the emission cells of Annex I, with the totals.
-- Grain:   year, NFR row and air pollutant.
-- Rule:    see calc.nfr_table_in.
CREATE OR REPLACE VIEW calc.nfr_table AS
SELECT y.year, t.nfr COLLATE "C" AS nfr, t.pollutant COLLATE "C" AS pollutant, t.tonnes, t.key_set
FROM calc.years AS y
CROSS JOIN LATERAL calc.nfr_table_in(y.year) AS t;

COMMENT ON VIEW calc.nfr_table IS 'Every emission cell of Annex I, in tonnes.';
