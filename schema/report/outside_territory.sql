-- Purpose: what Annex I, Annex VI and the grid leave out.
-- Grain:   year, province outside the EMEP area, NFR row and air pollutant.
-- Rule:    with these, the rows of report.nfr add up to the whole country.
CREATE OR REPLACE VIEW report.outside_territory AS
SELECT y.year, e.province, e.nfr, e.pollutant, e.tonnes::double precision AS tonnes
FROM engine.years AS y
CROSS JOIN LATERAL tables.in_year(NULL::engine.outside_emissions, y.year) AS e
WHERE NOT e.in_emep;

COMMENT ON VIEW report.outside_territory IS 'Air pollutants emitted in provinces outside the EMEP area.';
