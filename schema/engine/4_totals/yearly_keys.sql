-- Purpose: the notation keys in force, year by year.
-- Grain:   activity or category, pollutant and year.
-- Rule:    that of engine.written_keys. Keys of one priority are joined.
CREATE OR REPLACE VIEW engine.yearly_keys AS
SELECT
    activity, category, pollutant, year,
    coalesce(
        bit_or(base.key_set(keys)) FILTER (WHERE priority = 1),
        bit_or(base.key_set(keys)) FILTER (WHERE priority = 2),
        bit_or(base.key_set(keys)) FILTER (WHERE priority = 3)
    ) AS key_set
FROM (
    SELECT activity, category, pollutant, keys, priority, year
    FROM engine.written_keys
    WHERE year IS NOT NULL
    UNION ALL
    SELECT k.activity, k.category, k.pollutant, k.keys, k.priority, y.year
    FROM engine.written_keys AS k
    INNER JOIN engine.years AS y ON k.years @> y.year
    WHERE k.year IS NULL
) AS written
GROUP BY activity, category, pollutant, year;
