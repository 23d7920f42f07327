-- Purpose: the pollutants of Annex VI.
-- Grain:   pollutant.
-- Rule:    a figure in tonnes times per_tonne is in the template's unit.
-- Source:  the template of Annex VI (NFR 2014-1), rows 23 and 24.
CREATE OR REPLACE VIEW tables.point_source_pollutants AS
SELECT pollutant, unit_label AS unit, per_tonne
FROM base.reporting_units
WHERE pollutant IN (
    'NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5', 'PM10', 'CO', 'Pb', 'Cd', 'Hg', 'PCDD/F', 'PAH', 'HCB', 'PCB'
);
