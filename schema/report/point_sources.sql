-- Purpose: Annex VI, the large point sources.
-- Grain:   year, plant, GNFR sector and pollutant of that annex, where there is an emission.
-- Rule:    every plant within the EMEP area is listed: no threshold is applied.
CREATE OR REPLACE VIEW report.point_sources AS
SELECT
    y.year, p.plant, p.name, s.gnfr COLLATE "C" AS gnfr, p.facility_id, p.height_class, p.longitude, p.latitude,
    u.pollutant, s.value, u.unit
FROM engine.years AS y
CROSS JOIN LATERAL tables.point_source_figures(y.year, y.year) AS s
INNER JOIN tables.point_source_labels AS p ON s.plant = p.plant
INNER JOIN tables.point_source_pollutants AS u ON s.pollutant = u.pollutant;

COMMENT ON VIEW report.point_sources IS 'Annex VI: the emissions of each plant by GNFR sector.';
COMMENT ON COLUMN report.point_sources.facility_id IS 'The identifier in the E-PRTR or PRTR.';
COMMENT ON COLUMN report.point_sources.height_class IS 'The class of the stack, 1 to 5.';
COMMENT ON COLUMN report.point_sources.longitude IS 'Degrees east, to three decimals.';
COMMENT ON COLUMN report.point_sources.latitude IS 'Degrees north, to three decimals.';
COMMENT ON COLUMN report.point_sources.value IS 'The emission, in `unit`.';
COMMENT ON COLUMN report.point_sources.unit IS 'The unit of the template.';
