-- Purpose: the streams of the national tables, as the rule of confidentiality sees them.
-- Grain:   stream.
-- Rule:    the fossil and the biogenic part of a stream can only change together, so they share one
--          `source`. `size` is its largest quantity, good only for telling large from small.
CREATE OR REPLACE VIEW submissions.marked_streams AS
SELECT
    s.*, a.crf, a.nfr, coalesce(p.confidential, FALSE) AS is_confidential,
    coalesce(s.province, p.province, '') IN (SELECT province FROM engine.outside_provinces) AS is_outside,
    min(s.stream) OVER (PARTITION BY s.data_stream) AS source
FROM (
    SELECT
        activity, stream, data_stream, plant, province, technology, fuel, coalesce(fuel_group, '') AS fuel_group,
        range_agg(years) AS years, max(largest_amount) AS size
    FROM engine.series
    GROUP BY activity, stream, data_stream, plant, province, technology, fuel, fuel_group
) AS s
INNER JOIN base.reported_activities AS a ON s.activity = a.activity
LEFT JOIN input.plants AS p ON s.plant = p.plant;
