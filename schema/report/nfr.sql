-- Purpose: air pollutants as Annex I reports them.
-- Grain:   year, NFR row and pollutant.
-- Rule:    see tables.nfr.
CREATE OR REPLACE VIEW report.nfr AS
SELECT t.year, t.nfr, t.pollutant, t.value, t.unit, t.notation_key, c.name, c.kind, c.gnfr, c.position AS template_row
FROM tables.nfr AS t
LEFT JOIN ref.categories AS c ON t.nfr = c.category AND c.convention = 'NFR';

COMMENT ON VIEW report.nfr IS
'Air pollutants by year and NFR row, with the totals. The national total is NATIONAL TOTAL.';
COMMENT ON COLUMN report.nfr.value IS 'The emission, in `unit`. NULL where there is a key.';
COMMENT ON COLUMN report.nfr.unit IS 'The unit of the template.';
