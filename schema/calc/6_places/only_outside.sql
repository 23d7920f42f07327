-- Purpose: the activities that run, and yet do not occur within the EMEP area.
-- Grain:   activity and year.
-- Rule:    every stream of that year lies wholly outside.
CREATE OR REPLACE VIEW calc.only_outside AS
SELECT o.activity, o.year
FROM (
    SELECT activity, year, count(*) AS streams FROM calc.inside_shares WHERE share = 0 GROUP BY activity, year
) AS o
INNER JOIN calc.series AS s ON o.activity = s.activity AND s.years @> o.year
GROUP BY o.activity, o.year, o.streams
HAVING count(*) = o.streams;

COMMENT ON VIEW calc.only_outside IS 'The years in which an activity runs only outside the EMEP area.';
