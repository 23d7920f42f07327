-- Purpose: every number that the CRT adds up, in the category and the row of fuel where it arises.
-- Grain:   none: several rows may have one year, category, part and item.
-- Rule:    the modelled figures, and the entries that have not given way. The precursors of an
--          imported Annex I serve a year whose CRT was not imported, and a category whose imported
--          precursor has given way: so the two imports never count one source twice.
CREATE OR REPLACE VIEW calc.crt_numbers AS
SELECT e.year, e.crf, e.part, e.item, e.value
FROM calc.crt_emissions AS e
WHERE
    NOT (e.precursor AND e.stand_in)
    OR (e.year, e.item) NOT IN (SELECT DISTINCT year, item FROM input.crt_entries WHERE imported)
    OR (e.year, e.crf, e.item) IN (
        SELECT r.year, t.category, r.item
        FROM calc.replaced_entries AS r
        INNER JOIN calc.category_tree AS t ON r.crf = t.ancestor AND t.convention = 'CRF'
    )
UNION ALL
SELECT year, crf, part, 'consumption', tj FROM calc.crt_consumption
UNION ALL
SELECT year, crf, 'none', 'production', quantity FROM calc.crt_production
UNION ALL
SELECT year, crf, part, item, value FROM calc.crt_recoveries
UNION ALL
SELECT year, crf, part, item, value FROM calc.standing_entries;

COMMENT ON VIEW calc.crt_numbers IS 'The numbers behind the sums of the CRT.';
