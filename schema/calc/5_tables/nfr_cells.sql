-- Purpose: the emission cells of Annex I, before the totals.
-- Grain:   year, NFR row and air pollutant: every one, with or without data.
-- Rule:    a number beats a declared key. Only the EMEP area counts: a row whose activities all lie
--          outside it is NO, unless a key is declared for the row.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW calc.nfr_cells AS
WITH sums AS (
    SELECT t.year, a.nfr, t.pollutant, sum(t.tonnes) AS tonnes
    FROM calc.territory_totals AS t
    INNER JOIN calc.reported_activities AS a ON t.activity = a.activity
    GROUP BY t.year, a.nfr, t.pollutant
)

SELECT
    y.year, r.nfr, p.pollutant, r.kind, r.sold, r.farming, s.tonnes,
    CASE
        WHEN k.key_set IS NULL AND o.nfr IS NOT NULL THEN calc.key_set('NO')
        ELSE calc.shown_keys(k.key_set, k.undeclared, y.year < p.required_from)
    END AS key_set
FROM calc.years AS y
CROSS JOIN calc.nfr_rows AS r
INNER JOIN ref.pollutants AS p ON p.convention = 'NFR'
LEFT JOIN calc.rows_outside AS o ON (y.year, r.nfr) = (o.year, o.nfr)
LEFT JOIN sums AS s ON (y.year, r.nfr, p.pollutant) = (s.year, s.nfr, s.pollutant)
LEFT JOIN calc.cell_keys AS k
    ON (y.year, r.nfr, p.pollutant) = (k.year, k.category, k.pollutant) AND k.convention = 'NFR';

COMMENT ON VIEW calc.nfr_cells IS 'Every emission cell of Annex I that is not a total.';
