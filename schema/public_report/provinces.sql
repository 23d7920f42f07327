-- Purpose: report.provinces for the public.
-- Grain:   year, province, NFR row and pollutant.
-- Rule:    see submissions.hidden_provinces.
CREATE OR REPLACE VIEW public_report.provinces AS
SELECT
    y.year, e.province COLLATE "C" AS province, e.nfr COLLATE "C" AS nfr, e.pollutant COLLATE "C" AS pollutant,
    CASE WHEN h.year IS NULL THEN e.tonnes END AS tonnes,
    CASE WHEN h.year IS NOT NULL THEN 'C' END AS notation_key
FROM engine.years AS y
CROSS JOIN LATERAL engine.provinces_in(y.year) AS e
LEFT JOIN LATERAL tables.in_year(NULL::submissions.hidden_provinces, y.year) AS h
    ON (coalesce(e.province, ''), coalesce(e.nfr, ''), e.pollutant) = (h.province, h.nfr, h.pollutant);

COMMENT ON VIEW public_report.provinces IS 'report.provinces, with C for what is hidden.';
