-- Purpose: the years that are missing in the middle of a series.
-- Grain:   stream that has any.
-- Rule:    a year between the first and the last with activity data has none, no key in its place,
--          and is not filled. A stream that is always zero lacks nothing.
CREATE OR REPLACE VIEW review.series_gaps AS
WITH known AS (
    SELECT
        activity, data_stream AS stream, plant, province, technology, fuel, years, years AS given,
        is_above_zero AS runs
    FROM engine.series
    WHERE dimension IS NOT NULL
    UNION ALL
    SELECT activity, stream, plant, province, technology, fuel, base.years_between(year, year), '{}', FALSE
    FROM input.activity_data
    WHERE notation_key IS NOT NULL
)

SELECT
    activity, stream, plant, province, technology, fuel,
    multirange(range_merge(range_agg(given))) - range_agg(years) AS years
FROM known
GROUP BY activity, stream, plant, province, technology, fuel
HAVING bool_or(runs) AND NOT range_merge(range_agg(given)) <@ range_agg(years);
