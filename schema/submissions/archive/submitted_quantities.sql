-- Purpose: the activity data of every frozen submission and of the live data, in one shape.
-- Grain:   submission (NULL for the live data), stream or portion of one, year and dimension.
-- Rule:    `amount` is that of the whole stream, of which the portion is `fraction`.
CREATE OR REPLACE VIEW archive.submitted_quantities AS
SELECT
    s.submission, s.data_stream, s.fraction, y.year, d.dimension,
    s.amounts[y.index][d.index] / nullif(s.fraction, 0) AS amount
FROM (
    SELECT
        submission, coalesce(data_stream, stream) AS data_stream, coalesce(fraction, 1) AS fraction, dimensions,
        year_list, amounts
    FROM archive.series
    UNION ALL
    SELECT NULL AS submission, data_stream, fraction, dimensions, year_list, amounts FROM engine.series
) AS s
CROSS JOIN LATERAL unnest(s.dimensions) WITH ORDINALITY AS d (dimension, index)
CROSS JOIN LATERAL unnest(s.year_list) WITH ORDINALITY AS y (year, index);
