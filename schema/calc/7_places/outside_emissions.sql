-- Purpose: the air pollutants that Annex I leaves out because of where they are emitted.
-- Grain:   year, province outside the EMEP area, NFR row and air pollutant.
-- Rule:    see calc.stream_places.
CREATE OR REPLACE VIEW calc.outside_emissions AS
SELECT e.year, x.province, a.nfr, e.pollutant, sum((e.tonnes * x.share)::numeric) AS tonnes
FROM calc.emissions AS e
INNER JOIN calc.stream_places AS x ON (e.stream, e.year) = (x.stream, x.year)
INNER JOIN calc.outside_provinces AS o ON x.province = o.province
INNER JOIN calc.reported_activities AS a ON e.activity = a.activity
INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
WHERE p.convention = 'NFR' AND a.nfr IS NOT NULL
GROUP BY e.year, x.province, a.nfr, e.pollutant;

COMMENT ON VIEW calc.outside_emissions IS 'Air pollutants by province outside the EMEP area.';
