-- Purpose: the rows of Annex I whose source exists, but not within the EMEP area.
-- Grain:   NFR row and year.
-- Rule:    it has emissions outside that year, and none of its activities occurs inside.
CREATE OR REPLACE VIEW engine.rows_outside AS
SELECT a.nfr, o.year
FROM engine.emitting_years AS o
INNER JOIN base.reported_activities AS a ON o.activity = a.activity
LEFT JOIN engine.occurring_activities AS r ON ('NFR', a.nfr, o.year) = (r.convention, r.category, r.year) AND r.occurs
WHERE o.is_outside
GROUP BY a.nfr, o.year
HAVING count(r.activity) = 0;
