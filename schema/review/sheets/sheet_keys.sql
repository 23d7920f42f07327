-- Purpose: the keys that a methodology sheet shows where its activity has no figure.
-- Grain:   activity, pollutant and year, where a key is declared.
-- Rule:    the activity's own key, else that of the nearest category at or above it.
CREATE OR REPLACE VIEW review.sheet_keys AS
SELECT DISTINCT ON (a.activity, k.pollutant, y.year) a.activity, k.pollutant, y.year, k.keys
FROM input.activities AS a
CROSS JOIN engine.declared_keys AS k
INNER JOIN ref.pollutants AS p ON k.pollutant = p.pollutant
CROSS JOIN base.lineage(p.convention, CASE p.convention WHEN 'CRF' THEN a.crf ELSE a.nfr END) AS above (codes)
INNER JOIN engine.years AS y ON k.years @> y.year
WHERE k.activity = a.activity OR k.category = any(above.codes)
ORDER BY a.activity, k.pollutant, y.year, coalesce(array_position(above.codes, k.category), 0);
