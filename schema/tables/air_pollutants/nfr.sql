-- Purpose: the emission cells of Annex I, as the template shows them.
-- Grain:   year, NFR row and pollutant.
-- Rule:    a number in the template's unit, or one key: see tables.nfr_figures.
CREATE OR REPLACE VIEW tables.nfr AS
SELECT
    y.year, t.nfr, t.pollutant, (t.tonnes * p.per_tonne)::double precision AS value, p.unit_label AS unit,
    CASE WHEN t.tonnes IS NULL THEN base.nfr_key(t.key_set) END AS notation_key
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::tables.nfr_figures, y.year) AS t
INNER JOIN base.reporting_units AS p ON t.pollutant = p.pollutant;
