-- Purpose: the figures of Annex VI.
-- Grain:   year, plant, GNFR sector and pollutant of that annex, where there is an emission.
-- Rule:    the plant's streams in that sector, added up, in the template's unit.
-- Source:  the template of Annex VI (NFR 2014-1), rows 23 and 24.
CREATE OR REPLACE VIEW calc.point_source_emissions AS
WITH sums AS (
    SELECT e.year, e.plant, c.gnfr, e.pollutant, sum(e.tonnes::numeric) AS tonnes
    FROM calc.emissions AS e
    INNER JOIN ref.categories AS c ON e.nfr = c.nfr
    WHERE
        e.plant IS NOT NULL AND c.gnfr IS NOT NULL AND e.activity IN (SELECT activity FROM calc.reported_activities)
        AND e.pollutant IN (
            'NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5', 'PM10', 'CO',
            'Pb', 'Cd', 'Hg', 'PCDD/F', 'PAH', 'HCB', 'PCB'
        )
    GROUP BY e.year, e.plant, c.gnfr, e.pollutant
)

SELECT s.year, s.plant, s.gnfr, s.pollutant, (s.tonnes * u.per_tonne)::double precision AS value, u.unit_label AS unit
FROM sums AS s
INNER JOIN calc.reporting_units AS u ON s.pollutant = u.pollutant;

COMMENT ON VIEW calc.point_source_emissions IS 'The emissions of each plant by GNFR sector, in the units of Annex VI.';
