-- Purpose: say which figure a number of the official tables shows, or follows from.
-- Rule:    in the greenhouse gas tables the item's first word names the figure, and the rows of single
--          fuels go with their group. The energy balance, and parameters that were `given`, hold no
--          plant, and have the tree NULL. A number of any other table or item is `unknown`: see
--          submissions.hidden_cells. `pollutants` is the list of them all.
CREATE OR REPLACE FUNCTION submissions.cell_key(
    official_table text, category text, part text, item text, pollutants text[]
) RETURNS TABLE (tree text, key_category text, key_part text, key_item text)
LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS $$
    SELECT
        kind.tree,
        CASE kind.tree WHEN 'unknown' THEN '' ELSE category END,
        CASE kind.tree
            WHEN 'unknown' THEN ''
            WHEN 'CRF' THEN left(part, coalesce(nullif(strpos(part, '/'), 0), length(part)))
            ELSE part
        END,
        CASE kind.tree
            WHEN 'unknown' THEN ''
            WHEN 'sectoral' THEN CASE WHEN strpos(item, 'CO2') > 0 THEN 'CO2' ELSE 'consumption' END
            WHEN 'CRF' THEN CASE
                WHEN right(item, 5) = ' CO2e' THEN item
                WHEN split_part(item, ' ', 2) IN ('factor', 'recovered')
                    THEN split_part(item, ' ', 1) || ' ' || split_part(item, ' ', 2)
                ELSE split_part(item, ' ', 1)
            END
            ELSE item
        END
    FROM (
        SELECT CASE
            WHEN official_table = 'Annex VI' THEN 'plants'
            WHEN official_table = 'Annex I' THEN 'NFR'
            WHEN official_table = 'Table1.A(b)' OR starts_with(item, 'given ') THEN NULL
            WHEN official_table = 'Table1.A(c)'
                THEN CASE WHEN item NOT IN ('consumption', 'energy use', 'CO2') THEN 'sectoral' END
            WHEN official_table NOT IN ('CRT', 'Table10', 'Table1.A(a)', 'Table2(I).A-H') THEN 'unknown'
            WHEN right(item, 5) = ' CO2e' OR split_part(item, ' ', 1) IN ('consumption', 'production') THEN 'CRF'
            WHEN split_part(item, ' ', 1) = ANY(pollutants) THEN 'CRF'
            ELSE 'unknown'
        END AS tree
        OFFSET 0
    ) AS kind;
$$;
