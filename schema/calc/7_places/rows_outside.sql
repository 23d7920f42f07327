-- Purpose: the rows of Annex I whose source exists, but not within the EMEP area.
-- Grain:   NFR row and year.
-- Rule:    it has emissions outside that year, and none of its activities occurs inside.
CREATE OR REPLACE VIEW calc.rows_outside AS
SELECT a.nfr, o.year
FROM calc.emitting_only_outside AS o
INNER JOIN calc.reported_activities AS a ON o.activity = a.activity
LEFT JOIN calc.occurring AS r ON ('NFR', a.nfr, o.year) = (r.convention, r.category, r.year) AND r.occurs
GROUP BY a.nfr, o.year
HAVING count(r.activity) = 0;

COMMENT ON VIEW calc.rows_outside IS 'The NFR rows that occur only outside the EMEP area.';
