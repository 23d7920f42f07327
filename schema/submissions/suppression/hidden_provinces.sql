-- Purpose: the figures by province that public output hides.
-- Grain:   year, province, NFR row and pollutant; a blank province or row is empty.
-- Rule:    a figure is hidden if any stream in it is.
CREATE OR REPLACE VIEW submissions.hidden_provinces AS
SELECT DISTINCT e.year, coalesce(x.province, '') AS province, coalesce(e.nfr, '') AS nfr, e.pollutant
FROM submissions.marked_emissions AS e
INNER JOIN engine.stream_places AS x ON (e.stream, e.year) = (x.stream, x.year)
WHERE e.hidden AND e.activity IN (SELECT activity FROM base.reported_activities);
