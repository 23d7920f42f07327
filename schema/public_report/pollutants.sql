-- Purpose: the columns of the official tables, so that the public role can lay them out.
-- Grain:   pollutant.
-- Rule:    a code list holds nothing confidential.
CREATE OR REPLACE VIEW public_report.pollutants AS
SELECT pollutant, name, convention, family, unit_label AS unit, label, position
FROM ref.pollutants;

COMMENT ON VIEW public_report.pollutants IS 'The gases and air pollutants, with their labels and units.';
COMMENT ON COLUMN public_report.pollutants.family IS 'The group of columns that it belongs to.';
COMMENT ON COLUMN public_report.pollutants.unit IS 'The unit of the template.';
COMMENT ON COLUMN public_report.pollutants.label IS 'The column heading in the template.';
COMMENT ON COLUMN public_report.pollutants.position IS 'Sort order. For NFR, the column in Annex I.';
