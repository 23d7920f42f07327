-- Purpose: where an activity is reported.
-- Grain:   activity and convention, where the activity has a category in it.
-- Rule:    in_total is false for memo items, fuel-used rows and adjustments.
CREATE OR REPLACE VIEW base.activity_categories AS
SELECT a.activity, a.stand_in, c.convention, c.category, c.kind = 'category' AS in_total
FROM base.reported_activities AS a
INNER JOIN ref.categories AS c ON a.crf = c.crf
UNION ALL
SELECT a.activity, a.stand_in, c.convention, c.category, c.kind = 'category' AS in_total
FROM base.reported_activities AS a
INNER JOIN ref.categories AS c ON a.nfr = c.nfr;
