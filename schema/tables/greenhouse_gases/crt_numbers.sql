-- Purpose: every number that the CRT adds up, in the category and the row of fuel where it arises.
-- Grain:   none: several rows may have one year, category, part and item.
-- Rule:    the modelled figures, and the entries that are not replaced. The precursors of an imported Annex I
--          serve a year whose CRT was not imported, and a category whose imported precursor is replaced: so
--          the two imports never count one source twice.
--          Under 1A, stored CO2 of biomass is a negative emission of the category that names no fuel. The
--          rows by fuel show it under biomass instead, where an imported workbook has it already.
-- Source:  CRT, Table1.A(a), notes 2 and 3.
CREATE OR REPLACE VIEW tables.crt_numbers AS
SELECT 'gases' AS kind, year, crf, part, item, value, TRUE AS in_all_fuels
FROM tables.crt_emissions
WHERE NOT precursor
UNION ALL
SELECT 'precursors' AS kind, e.year, e.crf, e.part, e.item, e.value, TRUE AS in_all_fuels
FROM tables.crt_emissions AS e
WHERE
    e.precursor AND (
        NOT e.stand_in
        OR (e.year, e.item) NOT IN (SELECT DISTINCT year, item FROM input.crt_entries WHERE imported)
        OR (e.year, e.crf, e.item) IN (
            SELECT r.year, t.category, r.item
            FROM tables.replaced_entries AS r
            INNER JOIN base.category_tree AS t ON r.crf = t.ancestor AND t.convention = 'CRF'
        )
    )
UNION ALL
SELECT 'consumption' AS kind, year, crf, part, 'consumption' AS item, tj AS value, TRUE AS in_all_fuels
FROM tables.crt_consumption
UNION ALL
SELECT 'production' AS kind, year, crf, part, 'production' AS item, quantity AS value, TRUE AS in_all_fuels
FROM tables.crt_production
UNION ALL
SELECT 'entries' AS kind, g.year, g.crf, cell.part, cell.item, cell.value, cell.in_all_fuels
FROM (
    SELECT year, crf, part, item, value, NULL::boolean AS imported FROM tables.crt_recoveries
    UNION ALL
    SELECT year, crf, part, item, value, imported FROM tables.entries_in_force
) AS g
CROSS JOIN LATERAL (SELECT (left(g.crf, 2), g.part, g.item) = ('1A', 'biomass', 'CO2 recovered') AS yes) AS stored
CROSS JOIN
    LATERAL (
        SELECT g.part, g.item, g.value, TRUE AS in_all_fuels
        UNION ALL
        SELECT 'none', 'CO2', -g.value, FALSE WHERE stored.yes AND g.imported IS NOT FALSE
        UNION ALL
        SELECT 'biomass', 'CO2', g.value, FALSE WHERE stored.yes AND g.imported IS NULL
    ) AS cell;
