-- Purpose: the first and the last year of any series, by index: nearly every report asks, many times.
-- Grain:   one row for the stored series, and one for those that are stale.
-- Rule:    as engine.series, but with the ends of the table in the place of all of it.
CREATE OR REPLACE VIEW engine.series_span AS
SELECT min(lower(years)) AS first_year, max(upper(years)) - 1 AS last_year
FROM store.series
WHERE activity <> all(array(SELECT activity FROM store.stale WHERE layer = 'series'))
UNION ALL
SELECT min(lower(live.years)), max(upper(live.years)) - 1
FROM store.stale
CROSS JOIN LATERAL store.compute_series(ARRAY[stale.activity]) AS live
WHERE stale.layer = 'series';
