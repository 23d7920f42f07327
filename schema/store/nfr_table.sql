-- Purpose: calc.nfr_figures, quick for one year and for all.
-- Grain:   that of calc.nfr_figures.
-- Rule:    year by year. While any activity is stale, all years at once, so that it is not computed
--          again for each.
CREATE OR REPLACE VIEW calc.nfr_table AS
SELECT y.year, t.nfr, t.pollutant, t.tonnes, t.key_set
FROM calc.years AS y
CROSS JOIN LATERAL calc.in_year(NULL::calc.nfr_figures, y.year) AS t
WHERE NOT EXISTS (SELECT FROM store.stale)
UNION ALL
SELECT t.year, t.nfr, t.pollutant, t.tonnes, t.key_set
FROM calc.whole(NULL::calc.nfr_figures) AS t
WHERE EXISTS (SELECT FROM store.stale);

COMMENT ON VIEW calc.nfr_table IS 'The rows of calc.nfr_figures.';
