-- Purpose: the columns of a line of explanation.
-- Grain:   no rows.
-- Rule:    see report.explanations.
CREATE OR REPLACE VIEW review.explained_line AS
SELECT
    NULL::text AS plant, NULL::text AS province, NULL::text AS technology, NULL::text AS fuel,
    NULL::text AS fuel_group, NULL::text AS portion, NULL::text AS pollutant, NULL::text AS role,
    NULL::integer AS rank, NULL::text AS method, NULL::double precision AS tonnes, NULL::text AS detail,
    NULL::text AS reason, NULL::boolean AS is_routine, NULL::text AS reference, NULL::text AS file,
    NULL::text AS sheet, NULL::integer AS file_row, NULL::integer AS load
WHERE FALSE;
