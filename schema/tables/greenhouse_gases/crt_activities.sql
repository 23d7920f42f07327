-- Purpose: where the CRT shows an activity's precursors (NOx, CO, NMVOC and SOx).
-- Grain:   activity that has such a place.
-- Rule:    its CRF category, or if it names none the counterpart of its NFR row. Natural sources,
--          fuel-used rows and adjustments have no counterpart.
CREATE OR REPLACE VIEW tables.crt_activities AS
SELECT a.activity, coalesce(a.crf, r.counterpart) AS crf, a.stand_in
FROM base.reported_activities AS a
LEFT JOIN ref.categories AS r ON a.nfr = r.nfr
WHERE coalesce(a.crf, r.counterpart) IS NOT NULL;
