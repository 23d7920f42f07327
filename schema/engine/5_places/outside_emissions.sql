-- Purpose: the air pollutants that Annex I leaves out because of where they are emitted.
-- Grain:   year, province outside the EMEP area, NFR row and air pollutant.
-- Rule:    see engine.stream_places.
CREATE OR REPLACE VIEW engine.outside_emissions AS
SELECT e.year, x.province, a.nfr, e.pollutant, sum((e.tonnes * x.share)::numeric) AS tonnes
FROM engine.emissions AS e
INNER JOIN engine.stream_places AS x ON (e.stream, e.year) = (x.stream, x.year)
INNER JOIN engine.outside_provinces AS o ON x.province = o.province
INNER JOIN base.reported_activities AS a ON e.activity = a.activity
INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
WHERE p.convention = 'NFR' AND a.nfr IS NOT NULL
GROUP BY e.year, x.province, a.nfr, e.pollutant;
