-- Purpose: report.provinces for the public.
-- Grain:   year, province, NFR row and pollutant.
-- Rule:    see submissions.hidden_provinces.
CREATE OR REPLACE VIEW public_report.provinces AS
SELECT
    y.year, e.province COLLATE "C" AS province, e.nfr COLLATE "C" AS nfr, e.pollutant COLLATE "C" AS pollutant,
    CASE WHEN NOT cell.is_hidden THEN e.tonnes END AS tonnes,
    CASE WHEN cell.is_hidden THEN 'C' END AS notation_key
FROM engine.years AS y
CROSS JOIN LATERAL engine.provinces_in(y.year) AS e
LEFT JOIN LATERAL (
    SELECT nfr, pollutant, array_agg(province) AS provinces
    FROM tables.in_year(NULL::submissions.hidden_provinces, y.year)
    GROUP BY nfr, pollutant
) AS h ON (coalesce(e.nfr, ''), e.pollutant) = (h.nfr, h.pollutant)
CROSS JOIN LATERAL (SELECT (coalesce(e.province, '') = any(h.provinces)) IS TRUE AS is_hidden) AS cell;

COMMENT ON VIEW public_report.provinces IS 'report.provinces, with C for what is hidden.';
