-- Purpose: fictional data stands beside real data.
-- Grain:   activity.
-- Rule:    it is in report.emissions, and in no national table: see base.reported_activities.
CREATE OR REPLACE VIEW checks.fictional_data AS
SELECT
    'warning' AS severity, activity, NULL::text AS plant, NULL::integer AS year,
    NULL::text AS pollutant,
    'the activity is fictional, and is left out of all national tables' AS message,
    NULL::text AS figures
FROM input.activities
WHERE activity NOT IN (SELECT activity FROM base.reported_activities);

COMMENT ON VIEW checks.fictional_data IS
'Warning. Fictional activities beside real ones.';
