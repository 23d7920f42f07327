-- Purpose: the emission cells of Annex I, before the totals.
-- Grain:   year, NFR row and air pollutant: every one, with or without data.
-- Rule:    a number beats a declared key.
CREATE OR REPLACE VIEW calc.nfr_cells AS
WITH sums AS (
    SELECT year, category AS nfr, pollutant, sum(tonnes) AS tonnes
    FROM calc.category_totals
    WHERE convention = 'NFR'
    GROUP BY year, category, pollutant
)

SELECT
    y.year, r.nfr, p.pollutant, r.kind, r.sold, r.farming, s.tonnes,
    calc.shown_keys(k.key_set, k.undeclared, y.year < p.required_from) AS key_set
FROM calc.years AS y
CROSS JOIN calc.nfr_rows AS r
INNER JOIN ref.pollutants AS p ON p.convention = 'NFR'
LEFT JOIN sums AS s ON (y.year, r.nfr, p.pollutant) = (s.year, s.nfr, s.pollutant)
LEFT JOIN calc.cell_keys AS k
    ON (y.year, r.nfr, p.pollutant) = (k.year, k.category, k.pollutant) AND k.convention = 'NFR';

COMMENT ON VIEW calc.nfr_cells IS 'Every emission cell of Annex I that is not a total.';
