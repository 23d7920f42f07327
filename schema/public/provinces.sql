-- Purpose: report.provinces for the public.
-- Grain:   year, province, NFR row and pollutant.
-- Rule:    see calc.marked_provinces.
CREATE OR REPLACE VIEW public_report.provinces AS
SELECT
    y.year, e.province, e.nfr, e.pollutant,
    CASE WHEN NOT e.hidden THEN e.tonnes::double precision END AS tonnes,
    CASE WHEN e.hidden THEN 'C' END AS notation_key
FROM calc.years AS y
CROSS JOIN LATERAL calc.in_year(NULL::calc.marked_provinces, y.year) AS e;

COMMENT ON VIEW public_report.provinces IS 'report.provinces, with C for what is hidden.';
