-- Purpose: the words beside a category's activity data.
-- Grain:   year, category and item: `description`, or under 1B2 `unit`.
-- Rule:    those of the modelled activities, else an entry's. But a description that was loaded,
--          not imported, stands.
CREATE OR REPLACE VIEW tables.crt_descriptions AS
SELECT DISTINCT ON (year, crf, item) year, crf, item, text
FROM (
    SELECT p.year, p.crf, words.item, words.text COLLATE "default" AS text, 2 AS priority
    FROM (
        SELECT
            year, engine.reported_in(crf, 'production', part) AS crf, min(unit) AS unit,
            string_agg(DISTINCT name, '; ' ORDER BY name) AS description
        FROM tables.crt_production, unnest(names) AS name
        GROUP BY year, engine.reported_in(crf, 'production', part)
    ) AS p
    CROSS JOIN LATERAL (VALUES ('description', p.description), ('unit', p.unit)) AS words (item, text)
    WHERE words.item = 'description' OR starts_with(p.crf, '1B2')
    UNION ALL
    SELECT year::integer, crf, item, text, CASE WHEN item = 'description' AND NOT imported THEN 1 ELSE 3 END
    FROM input.crt_entries
    WHERE item IN ('description', 'unit') AND text IS NOT NULL
) AS offered
ORDER BY year, crf, item, priority;
