-- Purpose: the air pollutants of calc.totals under their CRF category (calc.crt_activities), which is
--          found before the sums are unpacked.
-- Grain:   none: several rows may have one year, category and air pollutant.
-- Rule:    all of the country counts.
CREATE OR REPLACE VIEW calc.air_by_crf AS
SELECT
    s.year, a.crf, a.stand_in, unnest(s.pollutants[s.gases + 1:]) AS pollutant, unnest(s.tonnes[s.gases + 1:]) AS tonnes
FROM calc.sums AS s
INNER JOIN calc.crt_activities AS a ON s.activity = a.activity;

COMMENT ON VIEW calc.air_by_crf IS 'Air pollutants, with the CRF category of their activity.';
