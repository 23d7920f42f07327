-- Purpose: Annex VI, the large point sources.
-- Grain:   year, plant, GNFR sector and pollutant of that annex, where there is an emission.
-- Rule:    every plant within the EMEP area is listed: no threshold is applied.
-- Source:  the template of Annex VI (NFR 2014-1).
CREATE OR REPLACE VIEW report.point_sources AS
WITH sums AS (
    SELECT e.year, e.plant, c.gnfr, e.pollutant, sum(e.tonnes::numeric) AS tonnes
    FROM calc.emissions AS e
    INNER JOIN calc.reported_activities AS a ON e.activity = a.activity
    INNER JOIN ref.categories AS c ON a.nfr = c.nfr
    WHERE
        e.plant IS NOT NULL AND c.gnfr IS NOT NULL
        AND e.pollutant IN (
            'NOx', 'NMVOC', 'SOx', 'NH3', 'PM2.5', 'PM10', 'CO',
            'Pb', 'Cd', 'Hg', 'PCDD/F', 'PAH', 'HCB', 'PCB'
        )
    GROUP BY e.year, e.plant, c.gnfr, e.pollutant
)

SELECT
    s.year, s.plant, p.name, s.gnfr, p.facility_id, p.height_class, p.longitude, p.latitude,
    s.pollutant, (s.tonnes * u.per_tonne)::double precision AS value, u.unit_label AS unit
FROM sums AS s
INNER JOIN calc.point_source_labels AS p ON s.plant = p.plant
INNER JOIN calc.reporting_units AS u ON s.pollutant = u.pollutant;

COMMENT ON VIEW report.point_sources IS 'Annex VI: the emissions of each plant by GNFR sector.';
COMMENT ON COLUMN report.point_sources.facility_id IS 'The identifier in the E-PRTR or PRTR.';
COMMENT ON COLUMN report.point_sources.height_class IS 'The class of the stack, 1 to 5.';
COMMENT ON COLUMN report.point_sources.longitude IS 'Degrees east, to three decimals.';
COMMENT ON COLUMN report.point_sources.latitude IS 'Degrees north, to three decimals.';
COMMENT ON COLUMN report.point_sources.value IS 'The emission, in `unit`.';
COMMENT ON COLUMN report.point_sources.unit IS 'The unit of the template.';
