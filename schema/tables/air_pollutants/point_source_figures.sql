-- Purpose: the figures of Annex VI: each plant's streams in a GNFR sector, added up.
-- Grain:   year, plant within the EMEP area, sector and pollutant of that annex.
-- Rule:    the sums are numeric, so that the same data gives the same digits.
CREATE OR REPLACE VIEW tables.point_source_figures AS
SELECT e.year, e.plant, c.gnfr, e.pollutant, (sum(e.tonnes::numeric) * p.per_tonne)::double precision AS value
FROM engine.emissions AS e
INNER JOIN ref.categories AS c ON e.nfr = c.nfr AND c.gnfr IS NOT NULL
INNER JOIN tables.point_source_pollutants AS p ON e.pollutant = p.pollutant
WHERE
    e.plant IN (SELECT plant FROM tables.point_source_labels)
    AND e.activity IN (SELECT activity FROM base.reported_activities)
    AND e.pollutant = any(array(SELECT pollutant FROM tables.point_source_pollutants))
GROUP BY e.year, e.plant, c.gnfr, e.pollutant, p.per_tonne;
