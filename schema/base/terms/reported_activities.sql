-- Purpose: the activities that the national tables hold.
-- Grain:   activity.
-- Rule:    all of them, except that fictional ones stay out as soon as there is a real one. So an
--          example can be tried alone, and can never pass for part of a country's figures.
CREATE OR REPLACE VIEW base.reported_activities AS
SELECT activity, name, crf, nfr, stand_in
FROM input.activities
WHERE NOT fictional OR NOT EXISTS (SELECT FROM input.activities AS other WHERE NOT other.fictional);
