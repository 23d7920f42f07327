-- Purpose: the rows of the official tables, so that the public role can lay them out.
-- Grain:   convention and category.
-- Rule:    a code list holds nothing confidential.
CREATE OR REPLACE VIEW public_report.categories AS
SELECT convention, category, parent, name, kind, label, position, gnfr, footnote
FROM ref.categories;

COMMENT ON VIEW public_report.categories IS 'The CRF categories and NFR rows, with their labels.';
COMMENT ON COLUMN public_report.categories.parent IS 'The category above it.';
COMMENT ON COLUMN public_report.categories.label IS 'The code as the template prints it.';
COMMENT ON COLUMN public_report.categories.position IS 'Sort order. For NFR, the row in Annex I.';
COMMENT ON COLUMN public_report.categories.footnote IS 'The mark in the Notes column of Annex I.';
