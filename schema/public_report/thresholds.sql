-- Purpose: the limits that `export lps --thresholds` applies, for any role.
-- Grain:   pollutant.
-- Rule:    in the unit of Annex VI.
CREATE OR REPLACE VIEW public_report.thresholds AS
SELECT
    t.pollutant, (t.kg_per_year::numeric * 0.001 * u.per_tonne)::double precision AS threshold, u.unit_label AS unit
FROM ref.thresholds AS t
INNER JOIN base.reporting_units AS u ON t.pollutant = u.pollutant;

COMMENT ON VIEW public_report.thresholds IS 'What a facility must emit in a year to be a large point source.';
COMMENT ON COLUMN public_report.thresholds.threshold IS 'The emission that must be exceeded, in `unit`.';
COMMENT ON COLUMN public_report.thresholds.unit IS 'The unit of the template.';
