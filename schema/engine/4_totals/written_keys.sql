-- Purpose: every notation key that an analyst has given, wherever it was written.
-- Grain:   key as written, for an activity or a category, and pollutant. `year` is set where the key
--          is of one year's data, so that a year can be read alone.
-- Rule:    the lowest `priority` wins: a row of notation_keys beats a key in the value cell of a
--          measurement or a factor, which beats a key in place of activity data. That last one
--          speaks for every pollutant, but only in a year in which the activity has no data at all.
--          For a key that names a plant, a technology or a fuel, see engine.stream_keys.
CREATE OR REPLACE VIEW engine.written_keys AS
SELECT
    activity, category, pollutant, key::text AS keys, note, 1 AS priority,
    NULL::integer AS year, base.years_between(from_year, to_year) AS years
FROM input.notation_keys
UNION ALL
SELECT activity, NULL, pollutant, notation_key, note, 2, year::integer, base.years_between(year, year)
FROM input.measurements
WHERE notation_key IS NOT NULL AND quality <> 'rejected' AND num_nonnulls(plant, technology, fuel) = 0
UNION ALL
SELECT activity, category, pollutant, notation_key, note, 2, NULL, base.years_between(from_year, to_year)
FROM input.factors
WHERE notation_key IS NOT NULL AND num_nonnulls(plant, technology, fuel) = 0
UNION ALL
SELECT activity, NULL, pollutant, notation_key, note, 2, NULL, years FROM engine.stream_keys WHERE NOT isempty(years)
UNION ALL
SELECT d.activity, NULL, p.pollutant, d.notation_key, d.note, 3, d.year::integer, base.years_between(d.year, d.year)
FROM input.activity_data AS d
CROSS JOIN ref.pollutants AS p
WHERE
    d.notation_key IS NOT NULL
    AND NOT EXISTS (SELECT FROM engine.series AS s WHERE s.activity = d.activity AND s.years @> d.year::integer);
