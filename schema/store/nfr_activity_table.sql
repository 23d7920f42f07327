-- Purpose: calc.nfr_activity_figures, quick for one year and for all.
-- Grain:   that of calc.nfr_activity_figures.
-- Rule:    year by year. While any activity is stale, all years at once, so that it is not computed
--          again for each.
CREATE OR REPLACE VIEW calc.nfr_activity_table AS
SELECT y.year, t.nfr, t.item, t.value, t.text
FROM calc.years AS y
CROSS JOIN LATERAL calc.in_year(NULL::calc.nfr_activity_figures, y.year) AS t
WHERE NOT EXISTS (SELECT FROM store.stale)
UNION ALL
SELECT t.year, t.nfr, t.item, t.value, t.text
FROM calc.whole(NULL::calc.nfr_activity_figures) AS t
WHERE EXISTS (SELECT FROM store.stale);

COMMENT ON VIEW calc.nfr_activity_table IS 'The rows of calc.nfr_activity_figures.';
