-- Purpose: the activities that run, and whether their category is expected to report them.
-- Grain:   convention, activity and year in which it has data. Imported estimates are left out.
-- Rule:    for NFR it `occurs` only if some stream lies at least partly within the EMEP area.
CREATE OR REPLACE VIEW engine.occurring_activities AS
SELECT a.convention, a.category, a.activity, y.year, TRUE AS occurs
FROM engine.activity_years AS r
INNER JOIN engine.years AS y ON r.years @> y.year
INNER JOIN base.activity_categories AS a ON r.activity = a.activity AND a.convention = 'CRF' AND NOT a.stand_in
UNION ALL
SELECT a.convention, a.category, a.activity, y.year, r.inside @> y.year AS occurs
FROM (
    SELECT s.activity, range_agg(s.years) AS years, range_agg(base.years_without(s.years, outside.years)) AS inside
    FROM engine.series AS s
    LEFT JOIN (
        SELECT stream, range_agg(input.period(year, year)) AS years
        FROM engine.inside_shares
        WHERE share = 0
        GROUP BY stream
    ) AS outside ON s.stream = outside.stream
    GROUP BY s.activity
) AS r
INNER JOIN engine.years AS y ON r.years @> y.year
INNER JOIN base.activity_categories AS a ON r.activity = a.activity AND a.convention = 'NFR' AND NOT a.stand_in;
