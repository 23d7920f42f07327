-- Purpose: the keys that a cell shows if it has no number.
-- Grain:   category, year and pollutant, where any key is declared.
-- Rule:    the keys of the category's activities, joined. An activity that runs and declares none
--          must not hide behind the others' keys, so it adds the category's key, as does a category
--          whose activities declare nothing. The category's key is the nearest that engine.candidate_keys
--          has. Where there is none, `undeclared` asks for the default (NE).
--          NFR shows a single key, so there the NO of an activity that does not run is dropped while
--          another one does.
CREATE OR REPLACE VIEW engine.cell_keys AS
WITH cells AS (
    SELECT
        convention, category, year, pollutant,
        bit_or(key_set) FILTER (WHERE distance IS NULL AND runs) AS of_running,
        bit_or(key_set) FILTER (WHERE distance IS NULL AND NOT runs) AS of_idle,
        bit_or(key_set) FILTER (WHERE distance = nearest) AS of_category,
        count(*) FILTER (WHERE runs) AS running_with_key, max(occurring) AS occurring
    FROM (
        SELECT *, min(distance) OVER (PARTITION BY category, pollutant, year, convention) AS nearest
        FROM engine.candidate_keys
    ) AS offered
    GROUP BY convention, category, year, pollutant
)

SELECT
    c.convention, c.category, c.year, c.pollutant,
    coalesce(c.of_running, 0) | coalesce(c.of_idle & ~rule.dropped, 0)
    | coalesce(c.of_category * rule.open::integer, 0) AS key_set,
    rule.open AND c.of_category IS NULL AS undeclared
FROM cells AS c
CROSS JOIN LATERAL (
    SELECT
        coalesce(c.of_running, c.of_idle) IS NULL OR c.occurring > c.running_with_key AS open,
        CASE WHEN c.convention = 'NFR' AND c.occurring > 0 THEN base.key_set('NO') ELSE 0 END AS dropped
) AS rule;
