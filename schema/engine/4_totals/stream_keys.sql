-- Purpose: the notation keys that are written for a plant, a technology or a fuel, as keys of the whole activity.
-- Grain:   activity, pollutant, key and note; `years` is where it speaks for the activity, and may be empty.
-- Rule:    only while no other stream runs that has neither a key nor an emission. A key in place of a factor
--          also needs its own stream to run. So NA for one fuel hides neither a missing factor nor a missing year.
CREATE OR REPLACE VIEW engine.stream_keys AS
WITH written AS (
    SELECT
        coalesce(f.activity, a.activity) AS activity, f.plant, f.technology, f.fuel, f.pollutant, f.notation_key,
        f.note, base.years_between(f.from_year, f.to_year) AS years, TRUE AS is_factor
    FROM input.factors AS f
    LEFT JOIN base.category_tree AS t ON (f.convention, f.category) = (t.convention, t.ancestor)
    LEFT JOIN base.activity_categories AS a ON (t.convention, t.category) = (a.convention, a.category)
    WHERE f.notation_key IS NOT NULL AND num_nonnulls(f.plant, f.technology, f.fuel) > 0
    UNION ALL
    SELECT
        activity, plant, technology, fuel, pollutant, notation_key, note, base.years_between(year, year) AS years,
        FALSE AS is_factor
    FROM input.measurements
    WHERE notation_key IS NOT NULL AND quality <> 'rejected' AND num_nonnulls(plant, technology, fuel) > 0
),

fitted AS (
    SELECT k.*, s.series, k.years * coalesce(s.years, '{}') AS running
    FROM written AS k
    LEFT JOIN engine.series AS s
        ON
            k.activity = s.activity AND base.covers(k.plant, s.plant) AND base.covers(k.technology, s.technology)
            AND base.covers(k.fuel, s.fuel)
    WHERE k.activity IS NOT NULL
),

answered AS (
    SELECT series, pollutant, range_agg(years) AS years
    FROM (
        SELECT series, pollutant, running AS years FROM fitted
        UNION ALL
        SELECT series, pollutant, base.years_between(first_year, last_year) AS years
        FROM engine.runs
        WHERE activity = any(array(SELECT DISTINCT activity FROM fitted))
    ) AS key_or_emission
    GROUP BY series, pollutant
),

gaps AS (
    SELECT k.activity, k.pollutant, range_agg(base.years_without(s.years, a.years)) AS years
    FROM (SELECT DISTINCT activity, pollutant FROM fitted) AS k
    INNER JOIN engine.series AS s ON k.activity = s.activity AND s.is_above_zero
    LEFT JOIN answered AS a ON (s.series, k.pollutant) = (a.series, a.pollutant)
    GROUP BY k.activity, k.pollutant
)

SELECT
    k.activity, k.pollutant, k.notation_key, k.note,
    base.years_without(range_agg(CASE WHEN k.is_factor THEN k.running ELSE k.years END), g.years) AS years
FROM fitted AS k
LEFT JOIN gaps AS g ON (k.activity, k.pollutant) = (g.activity, g.pollutant)
GROUP BY k.activity, k.pollutant, k.notation_key, k.note, g.years;
