-- Purpose: the pollutants of Annex VI.
-- Grain:   pollutant.
-- Rule:    a figure in tonnes times per_tonne is in the template's unit.
-- Source:  the template of Annex VI (NFR 2014-1), rows 23 and 24.
CREATE OR REPLACE VIEW calc.point_source_pollutants AS
SELECT pollutant, unit_label AS unit, per_tonne::double precision AS per_tonne
FROM calc.reporting_units
WHERE pollutant IN (
    'NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5', 'PM10', 'CO', 'Pb', 'Cd', 'Hg', 'PCDD/F', 'PAH', 'HCB', 'PCB'
);

COMMENT ON VIEW calc.point_source_pollutants IS 'The pollutants of Annex VI, and their units.';
