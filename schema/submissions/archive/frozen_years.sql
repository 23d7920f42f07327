-- Purpose: the years that each submission has figures for.
-- Grain:   submission.
-- Rule:    as recorded; for one that is not kept packed, the years of its cells.
CREATE OR REPLACE VIEW archive.frozen_years AS
SELECT
    s.submission,
    coalesce(
        s.years,
        array(
            SELECT y.year
            FROM generate_series(1900, 2100) AS y (year)
            WHERE
                EXISTS (
                    SELECT FROM archive.cells AS c
                    WHERE
                        (c.submission, c.year) = (s.submission, y.year)
                        AND c.official_table IN ('Annex I', 'Table10', 'CRT')
                    OFFSET 0
                )
            ORDER BY y.year
        )
    ) AS years
FROM archive.submissions AS s;
