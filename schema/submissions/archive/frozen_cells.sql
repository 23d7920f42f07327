-- Purpose: the official tables of every submission, however they are kept.
-- Grain:   submission, and that of tables.official_cells.
-- Rule:    the years are joined, not unpacked, so that a filter on the year skips the others' work.
CREATE OR REPLACE VIEW archive.frozen_cells AS
SELECT submission, official_table, year, category, part, item, value, text, confidential
FROM archive.cells
UNION ALL
SELECT
    c.submission, c.official_table, y.year, c.category, c.part, c.item, c.numbers[at.place], c.texts[at.place],
    c.numbers[at.place] IS NOT NULL AND coalesce(c.hidden @> y.year, FALSE)
FROM archive.cell_series AS c
INNER JOIN (SELECT submission, year FROM archive.submissions, unnest(cell_years) AS years (year)) AS y
    ON c.submission = y.submission
CROSS JOIN LATERAL (SELECT array_position(c.year_list, y.year::smallint) AS place) AS at
WHERE at.place IS NOT NULL;
