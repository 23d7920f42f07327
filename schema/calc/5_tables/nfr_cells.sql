-- Purpose: the emission cells of Annex I, before the totals.
-- Grain:   year, NFR row and air pollutant: every one, with or without data.
-- Rule:    a number beats a declared key. The years are added up for one row and pollutant at a
--          time, which takes half as long as grouping every cell at once.
CREATE OR REPLACE VIEW calc.nfr_cells AS
WITH packed AS (
    SELECT category AS nfr, pollutant, array_agg(row(year_list, tonnes)) AS parts
    FROM calc.category_sums
    WHERE convention = 'NFR'
    GROUP BY category, pollutant
)

SELECT
    y.year, r.nfr, p.pollutant, r.kind, r.sold, r.farming, y.tonnes,
    calc.shown_keys(k.key_set, k.undeclared, y.year < p.required_from) AS key_set
FROM calc.nfr_rows AS r
INNER JOIN ref.pollutants AS p ON p.convention = 'NFR'
LEFT JOIN packed ON (r.nfr, p.pollutant) = (packed.nfr, packed.pollutant)
CROSS JOIN
    LATERAL (
        SELECT year, sum(tonnes) AS tonnes
        FROM (
            SELECT unnest(part.year_list) AS year, unnest(part.tonnes) AS tonnes
            FROM unnest(packed.parts) AS part (year_list integer[], tonnes numeric[])
            UNION ALL
            SELECT unnest(array(SELECT year FROM calc.years)), NULL
        ) AS figures
        GROUP BY year
    ) AS y
LEFT JOIN calc.cell_keys AS k
    ON (y.year, r.nfr, p.pollutant) = (k.year, k.category, k.pollutant) AND k.convention = 'NFR';

COMMENT ON VIEW calc.nfr_cells IS 'Every emission cell of Annex I that is not a total.';
