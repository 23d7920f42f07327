-- Purpose: the notation keys that the CRT joins where a cell has no number.
-- Grain:   none: several rows may have one year, category, part and item.
-- Rule:    a gas has the keys of engine.cell_keys, and NE where a category owes a figure and has none.
--          A shaded cell owes nothing, nor does a blank in an imported workbook. A precursor has the
--          keys of the NFR rows that the category is the counterpart of, unless the year's CRT was
--          imported. A key in place of activity data speaks for that fuel's emissions too, but only
--          in the rows of fuels: there in_all_fuels is false. For `kind` see tables.crt_figures.
CREATE OR REPLACE VIEW tables.crt_cell_keys AS
WITH years AS NOT MATERIALIZED (
    SELECT year, year IN (SELECT DISTINCT year FROM input.crt_entries WHERE imported) AS imported
    FROM engine.years
),

places AS (
    SELECT 'CRF' AS convention, category, category AS crf, owes, imported
    FROM tables.crf_nodes
    WHERE reports
    UNION ALL
    SELECT convention, category, counterpart, TRUE, TRUE
    FROM ref.categories
    WHERE counterpart IS NOT NULL
)

SELECT
    'keys' AS kind, y.year, o.crf, 'none' AS part, o.pollutant AS item, TRUE AS in_all_fuels,
    engine.shown_keys(k.key_set, k.undeclared, FALSE) AS key_set
FROM places AS n
INNER JOIN tables.unshaded_cells AS o ON n.crf = o.crf
INNER JOIN ref.pollutants AS p ON (o.pollutant, n.convention) = (p.pollutant, p.convention)
CROSS JOIN years AS y
LEFT JOIN engine.cell_keys AS k
    ON (y.year, n.convention, n.category, o.pollutant) = (k.year, k.convention, k.category, k.pollutant)
WHERE (n.convention = 'CRF' AND k.key_set IS NOT NULL) OR (n.owes AND NOT (n.imported AND y.imported))
UNION ALL
SELECT
    'entries', d.year::integer, a.crf, tables.fuel_part(a.crf, f.fuel_group, d.fuel), i.item, i.item !~ '^[CN]',
    base.key_set(d.notation_key)
FROM input.activity_data AS d
INNER JOIN base.reported_activities AS a ON d.activity = a.activity
LEFT JOIN ref.fuels AS f ON d.fuel = f.fuel
INNER JOIN (
    VALUES (TRUE, 'consumption'), (TRUE, 'CO2'), (TRUE, 'CH4'), (TRUE, 'N2O'), (FALSE, 'production')
) AS i (burned, item) ON i.burned = (left(a.crf, 2) IN ('1A', '1D'))
WHERE d.notation_key IS NOT NULL
UNION ALL
SELECT
    'entries', year::integer, crf, coalesce(part, 'none'), item, part IS NULL OR item NOT IN ('CO2', 'CH4', 'N2O'),
    base.key_set(text)
FROM input.crt_entries
WHERE text ~ '^((NO|NE|NA|IE|C|FX)(, ?|$))+$' AND item !~ '^(description|unit)$| (method|factor)$';
