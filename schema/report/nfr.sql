-- Purpose: air pollutants as Annex I reports them.
-- Grain:   year, NFR row and pollutant.
-- Rule:    a number in the template's unit, or one key: see calc.nfr_figures.
CREATE OR REPLACE VIEW report.nfr AS
SELECT
    t.year, t.nfr, t.pollutant,
    (t.tonnes * p.per_tonne)::double precision AS value,
    p.unit_label AS unit,
    CASE WHEN t.tonnes IS NULL THEN calc.nfr_key(t.key_set) END AS notation_key,
    c.name, c.kind, c.gnfr, c.position AS template_row
FROM calc.nfr_table AS t
INNER JOIN calc.reporting_units AS p ON t.pollutant = p.pollutant
LEFT JOIN ref.categories AS c ON t.nfr = c.category AND c.convention = 'NFR';

COMMENT ON VIEW report.nfr IS
'Air pollutants by year and NFR row, with the totals. The national total is NATIONAL TOTAL.';
COMMENT ON COLUMN report.nfr.value IS 'The emission, in `unit`. NULL where there is a key.';
COMMENT ON COLUMN report.nfr.unit IS 'The unit of the template.';
