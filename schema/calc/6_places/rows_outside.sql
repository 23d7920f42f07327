-- Purpose: the rows of Annex I whose source exists, but not within the EMEP area.
-- Grain:   NFR row and year.
-- Rule:    some of its activities run that year, and all of those lie wholly outside.
CREATE OR REPLACE VIEW calc.rows_outside AS
SELECT DISTINCT a.nfr, o.year
FROM calc.only_outside AS o
INNER JOIN calc.reported_activities AS a ON o.activity = a.activity
LEFT JOIN calc.occurring AS inside
    ON (a.nfr, o.year) = (inside.category, inside.year) AND inside.convention = 'NFR'
WHERE inside.activity IS NULL;

COMMENT ON VIEW calc.rows_outside IS 'The NFR rows that occur only outside the EMEP area.';
