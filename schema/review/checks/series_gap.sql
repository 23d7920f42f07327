-- Purpose: years are missing in the middle of a series.
-- Grain:   activity, plant and set of years; it names the streams that lack them.
-- Rule:    see review.series_gaps. What those streams emitted in the year before the gap is the estimate
--          for its first year.
CREATE OR REPLACE VIEW checks.series_gap AS
WITH gaps AS (
    SELECT
        activity, plant, years, array_agg(stream) AS streams,
        base.list_text(array_agg(base.stream_text(province, technology, fuel))) AS named
    FROM review.series_gaps
    GROUP BY activity, plant, years
)

SELECT
    'warning' AS severity,
    activity, plant, lower(years) AS year, NULL::text AS pollutant,
    format('there is a gap in the activity data of %s: %s', named, base.years_text(years)) AS message,
    NULL::text AS figures,
    years,
    review.affected_emissions(
        activity, streams, base.years_between(lower(years) - 1, lower(years) - 1), estimate_for => lower(years)
    ) AS affected,
    TRUE AS is_missing
FROM gaps;

COMMENT ON VIEW checks.series_gap IS 'Error or warning. Years that are missing in the middle of a series.';
