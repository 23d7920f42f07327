-- Purpose: report.crf for the public.
-- Grain:   year, category or parent, and gas.
-- Rule:    see submissions.hidden_figures.
CREATE OR REPLACE VIEW public_report.crf AS
SELECT
    c.year, c.crf, c.pollutant,
    CASE WHEN h.year IS NULL THEN c.value END AS value,
    CASE WHEN h.year IS NULL THEN c.co2e_kt END AS co2e_kt,
    coalesce(c.notation_key, CASE WHEN h.year IS NOT NULL THEN 'C' END) AS notation_key,
    c.name, c.kind, c.parent
FROM report.crf AS c
LEFT JOIN submissions.hidden_figures AS h
    ON
        (c.year, c.crf, c.pollutant) = (h.year, h.category, h.item)
        AND h.convention = 'CRF' AND h.part = '';

COMMENT ON VIEW public_report.crf IS 'report.crf, with C for what is hidden.';
