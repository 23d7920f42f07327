-- Purpose: where an input row came from.
-- Grain:   row of a table that explanations cite.
-- Rule:    file and row are NULL if plain SQL wrote it.
CREATE OR REPLACE VIEW calc.provenance AS
SELECT r.input_table, r.id AS input_id, r.reference, s.file, s.sheet, r.source_row AS file_row, s.load
FROM (
    SELECT 'activity_data' AS input_table, id, reference, source_id, source_row FROM input.activity_data
    UNION ALL
    SELECT 'factors' AS input_table, id, reference, source_id, source_row FROM input.factors
    UNION ALL
    SELECT 'measurements' AS input_table, id, reference, source_id, source_row FROM input.measurements
    UNION ALL
    SELECT 'fuel_properties' AS input_table, id, reference, source_id, source_row FROM input.fuel_properties
    UNION ALL
    SELECT 'gap_rules' AS input_table, id, reference, source_id, source_row FROM input.gap_rules
    UNION ALL
    SELECT 'abatement' AS input_table, id, reference, source_id, source_row FROM input.abatement
    UNION ALL
    SELECT 'recoveries' AS input_table, id, reference, source_id, source_row FROM input.recoveries
) AS r
LEFT JOIN audit.sources AS s ON r.source_id = s.source_id;

COMMENT ON VIEW calc.provenance IS 'The file and row of each input.';
