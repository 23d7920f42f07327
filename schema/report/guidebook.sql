-- Purpose: browse the EMEP/EEA factor database, once it is imported.
-- Grain:   row of the export.
-- Rule:    every row is understood, or has a problem that says why not.
CREATE OR REPLACE VIEW report.guidebook AS
SELECT
    entry, chapter, sector, table_code, type, technology, fuel, abatement, region, pollutant,
    value::double precision AS value, unit, basis, tier::text AS tier,
    ci_lower::double precision AS ci_lower, ci_upper::double precision AS ci_upper, reference,
    problem, printed_pollutant, printed_value, printed_unit, note
FROM input.guidebook;

COMMENT ON VIEW report.guidebook IS 'The guidebook''s factors, with confidence limits and references.';
COMMENT ON COLUMN report.guidebook.note IS 'What is doubtful in its confidence limits.';
