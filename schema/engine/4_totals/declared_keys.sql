-- Purpose: the notation keys in force, by period and with their notes.
-- Grain:   activity or category, pollutant, key and note; `years` is where that key is in force.
-- Rule:    that of engine.written_keys.
CREATE OR REPLACE VIEW engine.declared_keys AS
SELECT
    activity, category, pollutant, keys, base.key_set(keys) AS key_set, note, priority,
    years - coalesce(range_agg(years) OVER better, '{}') AS years
FROM (
    SELECT activity, category, pollutant, keys, note, priority, range_agg(years) AS years
    FROM engine.written_keys
    GROUP BY activity, category, pollutant, keys, note, priority
) AS written
WINDOW better AS (
    PARTITION BY activity, category, pollutant ORDER BY priority
    GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);
