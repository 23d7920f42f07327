-- Purpose: the air pollutants that Annex I, or only its total for the NECD, leaves out because of their place.
-- Grain:   year, province outside the EMEP area or the NECD, NFR row and air pollutant.
-- Rule:    see engine.stream_places. `in_emep` marks a province that only the NECD leaves out.
CREATE OR REPLACE VIEW engine.outside_emissions AS
SELECT e.year, x.province, a.nfr, e.pollutant, o.in_emep, sum((e.tonnes * x.share)::numeric) AS tonnes
FROM engine.emissions AS e
INNER JOIN engine.stream_places AS x ON (e.stream, e.year) = (x.stream, x.year)
INNER JOIN (
    SELECT province, FALSE AS in_emep FROM engine.outside_provinces
    UNION ALL
    SELECT province, TRUE AS in_emep FROM engine.emep_only_provinces
) AS o ON x.province = o.province
INNER JOIN base.reported_activities AS a ON e.activity = a.activity
INNER JOIN ref.pollutants AS p ON e.pollutant = p.pollutant
WHERE p.convention = 'NFR' AND a.nfr IS NOT NULL
GROUP BY e.year, x.province, a.nfr, e.pollutant, o.in_emep;
