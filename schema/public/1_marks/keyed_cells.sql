-- Purpose: say, for each number of the official tables, which figure it shows or follows from.
-- Grain:   that of report.official_cells. `tree` is NULL for what can give nothing away.
-- Rule:    in the greenhouse gas tables the item's first word names the figure, and the rows of single
--          fuels go with their group. The energy balance, and parameters that were `given`, hold no
--          plant. A number of any other table or item is `unknown`: see calc.hidden_cells.
CREATE OR REPLACE VIEW calc.keyed_cells AS
SELECT
    c.*, kind.tree,
    CASE kind.tree WHEN 'unknown' THEN '' ELSE c.category END AS key_category,
    CASE
        WHEN kind.tree = 'unknown' THEN ''
        WHEN kind.tree = 'CRF' AND strpos(c.part, '/') > 0 THEN split_part(c.part, '/', 1) || '/'
        ELSE c.part
    END AS key_part,
    CASE kind.tree
        WHEN 'unknown' THEN ''
        WHEN 'sectoral' THEN CASE WHEN strpos(c.item, 'CO2') > 0 THEN 'CO2' ELSE 'consumption' END
        WHEN 'CRF'
            THEN CASE
                WHEN right(c.item, 5) = ' CO2e' THEN c.item
                WHEN split_part(c.item, ' ', 2) IN ('factor', 'recovered')
                    THEN split_part(c.item, ' ', 1) || ' ' || split_part(c.item, ' ', 2)
                ELSE split_part(c.item, ' ', 1)
            END
        ELSE c.item
    END AS key_item
FROM report.official_cells AS c
CROSS JOIN LATERAL (
    SELECT
        CASE
            WHEN c.value IS NULL THEN NULL
            WHEN c.official_table = 'Annex VI' THEN 'plants'
            WHEN c.official_table = 'Annex I' THEN 'NFR'
            WHEN c.official_table = 'Table1.A(b)' OR starts_with(c.item, 'given ') THEN NULL
            WHEN c.official_table = 'Table1.A(c)'
                THEN CASE WHEN c.item NOT IN ('consumption', 'energy use', 'CO2') THEN 'sectoral' END
            WHEN
                c.official_table IN ('CRT', 'Table10', 'Table1.A(a)', 'Table2(I).A-H')
                AND (
                    right(c.item, 5) = ' CO2e'
                    OR split_part(c.item, ' ', 1) IN (
                        SELECT pollutant FROM ref.pollutants
                        UNION ALL
                        VALUES ('consumption'), ('production')
                    )
                )
                THEN 'CRF'
            ELSE 'unknown'
        END AS tree
) AS kind;

COMMENT ON VIEW calc.keyed_cells IS 'Every official cell, with the figure that decides whether it is hidden.';
