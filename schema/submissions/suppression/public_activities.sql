-- Purpose: the activities that may be hidden for the sake of a confidential one.
-- Grain:   activity.
-- Rule:    those of a category in which no confidential plant has a stream, in any year.
CREATE OR REPLACE VIEW submissions.public_activities AS
WITH confidential AS (
    SELECT a.crf, a.nfr
    FROM base.reported_activities AS a
    WHERE a.activity IN (
        SELECT s.activity FROM engine.series AS s INNER JOIN input.plants AS p USING (plant) WHERE p.confidential
    )
)

SELECT activity, crf, nfr
FROM base.reported_activities AS a
WHERE
    NOT EXISTS (SELECT FROM confidential AS s WHERE a.crf = s.crf)
    AND NOT EXISTS (SELECT FROM confidential AS s WHERE a.nfr = s.nfr);
