-- Purpose: the figures of a frozen submission, with the methods that gave them.
-- Grain:   submission, stream, year and pollutant.
-- Rule:    as report.emissions stood when it was frozen.
CREATE OR REPLACE VIEW report.submission_emissions AS
SELECT
    submission, activity, convention, category, plant, province, technology, fuel, year, pollutant, tonnes,
    method, tier, source_type, factor, factor_unit, reference_year, reference, filled AS gap_filled, fuel_group
FROM archive.submitted_emissions
WHERE NOT is_live;

COMMENT ON VIEW report.submission_emissions IS 'report.emissions of each frozen submission.';
