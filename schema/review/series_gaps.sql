-- Purpose: the years that are missing in the middle of a series.
-- Grain:   stream that has any.
-- Rule:    a year between the first and the last with activity data has none, no key in its place,
--          and is not filled. A stream that is always zero lacks nothing.
CREATE OR REPLACE VIEW calc.series_gaps AS
WITH known AS (
    SELECT
        activity, data_stream AS stream, plant, province, technology, fuel, years, years AS given,
        0 < any(amounts) AS runs
    FROM calc.series
    WHERE dimensions <> '{}'
    UNION ALL
    SELECT activity, stream, plant, province, technology, fuel, calc.years_between(year, year), '{}', FALSE
    FROM input.activity_data
    WHERE notation_key IS NOT NULL
)

SELECT
    activity, stream, plant, province, technology, fuel,
    multirange(range_merge(range_agg(given))) - range_agg(years) AS years
FROM known
GROUP BY activity, stream, plant, province, technology, fuel
HAVING bool_or(runs) AND NOT range_merge(range_agg(given)) <@ range_agg(years);

COMMENT ON VIEW calc.series_gaps IS 'The years that each stream lacks between its first and its last.';
