-- Purpose: report.provinces for the public.
-- Grain:   year, province, NFR row and pollutant.
-- Rule:    a figure is hidden if any stream in it is.
CREATE OR REPLACE VIEW public_report.provinces AS
SELECT
    y.year, e.province COLLATE "C" AS province, e.nfr COLLATE "C" AS nfr, e.pollutant COLLATE "C" AS pollutant,
    CASE WHEN NOT e.hidden THEN e.tonnes END AS tonnes,
    CASE WHEN e.hidden THEN 'C' END AS notation_key
FROM calc.years AS y
CROSS JOIN LATERAL calc.provinces_in(y.year, marked => TRUE) AS e;

COMMENT ON VIEW public_report.provinces IS 'report.provinces, with C for what is hidden.';
