-- Purpose: the activities that each category is expected to report.
-- Grain:   convention, activity and year.
-- Rule:    it has data that year, is no stand-in and, for NFR, lies at least partly in the EMEP area.
CREATE OR REPLACE VIEW calc.occurring AS
SELECT a.convention, a.category, a.activity, y.year
FROM calc.running AS r
INNER JOIN calc.activity_categories AS a ON r.activity = a.activity AND NOT a.stand_in
INNER JOIN calc.years AS y ON r.years @> y.year
LEFT JOIN calc.only_outside AS o ON (a.activity, y.year) = (o.activity, o.year)
WHERE a.convention = 'CRF' OR o.activity IS NULL;

COMMENT ON VIEW calc.occurring IS 'The activities that run in each category and year.';
