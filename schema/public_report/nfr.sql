-- Purpose: report.nfr for the public.
-- Grain:   year, NFR row and pollutant.
-- Rule:    see submissions.hidden_figures.
CREATE OR REPLACE VIEW public_report.nfr AS
SELECT
    n.year, n.nfr, n.pollutant, CASE WHEN h.year IS NULL THEN n.value END AS value, n.unit,
    coalesce(n.notation_key, CASE WHEN h.year IS NOT NULL THEN 'C' END) AS notation_key,
    n.name, n.kind, n.gnfr, n.template_row
FROM report.nfr AS n
LEFT JOIN submissions.hidden_figures AS h
    ON (n.year, n.nfr, n.pollutant) = (h.year, h.category, h.item) AND h.convention = 'NFR';

COMMENT ON VIEW public_report.nfr IS 'report.nfr, with C for what is hidden.';
