-- Purpose: the emission cells of Annex I, before the totals are worked out.
-- Grain:   year, row of the template and air pollutant: every one, with or without data.
-- Rule:    a number beats a declared key. Only the EMEP area counts: a row whose activities all lie
--          outside it is NO, unless a key is declared for the row. A total has nothing yet, but for a
--          key declared for a compliance row. `necd_tonnes` is the part within the territory of the NECD.
-- Source:  Annex I (NFR 2019-1), note (a).
CREATE OR REPLACE VIEW tables.nfr_cells AS
WITH sums AS (
    SELECT year, category AS nfr, pollutant, sum(tonnes) AS tonnes
    FROM engine.category_totals
    WHERE convention = 'NFR'
    GROUP BY year, category, pollutant
),

beyond_necd AS (
    SELECT year, nfr, pollutant, sum(tonnes) AS tonnes
    FROM engine.outside_emissions
    WHERE in_emep AND EXISTS (SELECT FROM engine.emep_only_provinces)
    GROUP BY year, nfr, pollutant
)

SELECT
    y.year, c.category AS nfr, p.pollutant, c.kind, r.sold, r.farming, s.tonnes,
    s.tonnes - coalesce(b.tonnes, 0) AS necd_tonnes,
    CASE
        WHEN c.kind = 'total' THEN NULL
        WHEN c.kind = 'compliance' THEN k.key_set
        WHEN k.key_set IS NULL AND o.nfr IS NOT NULL THEN base.key_set('NO')
        ELSE engine.shown_keys(k.key_set, k.undeclared, y.year < p.required_from)
    END AS key_set
FROM engine.years AS y
INNER JOIN ref.categories AS c ON c.convention = 'NFR' AND c.position IS NOT NULL
LEFT JOIN tables.nfr_rows AS r ON c.category = r.nfr
LEFT JOIN engine.rows_outside AS o ON (y.year, c.category) = (o.year, o.nfr)
INNER JOIN ref.pollutants AS p ON p.convention = 'NFR'
LEFT JOIN sums AS s ON (y.year, c.category, p.pollutant) = (s.year, s.nfr, s.pollutant)
LEFT JOIN beyond_necd AS b ON (y.year, c.category, p.pollutant) = (b.year, b.nfr, b.pollutant)
LEFT JOIN engine.cell_keys AS k
    ON (y.year, c.category, p.pollutant) = (k.year, k.category, k.pollutant) AND k.convention = 'NFR';
