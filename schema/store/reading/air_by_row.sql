-- Purpose: calc.air_totals under the rows of Annex I. The row is found before the sums are unpacked.
-- Grain:   none: several rows may have one year, NFR row and air pollutant.
-- Rule:    `tonnes` is what lies within the EMEP area; NULL if no stream is there.
CREATE OR REPLACE VIEW calc.air_by_row AS
SELECT
    s.year, a.nfr, unnest(s.pollutants[s.gases + 1:]) AS pollutant,
    unnest((coalesce(s.inside_tonnes, s.tonnes))[s.gases + 1:]) AS tonnes
FROM calc.sums AS s
INNER JOIN calc.reported_activities AS a ON s.activity = a.activity;

COMMENT ON VIEW calc.air_by_row IS 'Air pollutants within the EMEP area, with the NFR row of their activity.';
