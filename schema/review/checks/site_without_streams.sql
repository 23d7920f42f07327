-- Purpose: a measurement of a whole site counts nowhere.
-- Grain:   plant and year.
-- Rule:    it is shared among the plant's streams, and the plant has none that year (none of its
--          fuel or scope, if it names one). So no activity, and no category, gets it.
CREATE OR REPLACE VIEW checks.site_without_streams AS
SELECT
    'error' AS severity,
    NULL::text AS activity, plant, year, base.sole_value(array_agg(pollutant)) AS pollutant,
    format(
        'the whole site''s %s count nowhere, as the plant has no activity data for them: give that, or an activity',
        string_agg(base.figure_text(tonnes) || ' t of ' || pollutant, ', ' ORDER BY pollutant, tonnes)
    ) AS message,
    NULL::text AS figures,
    array_agg(review.affected(pollutant, year, tonnes)) AS affected
FROM engine.measurements AS m
WHERE
    activity IS NULL AND tonnes <> 0
    AND NOT EXISTS (SELECT FROM engine.measured AS shared WHERE shared.measurement_id = m.measurement_id)
GROUP BY plant, year;

COMMENT ON VIEW checks.site_without_streams IS
'Error. A measurement of a whole site that has no streams that year, and so counts nowhere.';
