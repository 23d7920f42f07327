-- Purpose: submissions.hidden_items, under the keys that submissions.cell_key gives the cells of the official
--          tables.
-- Grain:   tree, category, part and item, with the years in which it is hidden.
-- Rule:    an implied factor is hidden with its emission, its recovery or its activity data; a sum in
--          CO2 equivalents with any of its gases; a change with either of its years; the sectoral
--          approach with what it recovers; and a cell of no known kind whenever anything is hidden.
CREATE OR REPLACE FUNCTION submissions.hidden_cells(of_years integer[], against text[] = '{}')
RETURNS TABLE (tree text, category text, part text, item text, years int4multirange)
LANGUAGE sql STABLE ROWS 10000 SECURITY DEFINER SET search_path = pg_catalog, pg_temp
SET enable_nestloop = off SET jit = off
AS $$
    WITH hidden AS (
        SELECT * FROM submissions.hidden_items(ARRAY(SELECT unnest(of_years) UNION TABLE tables.base_year), against)
    ),

    followers AS (
        SELECT pollutant AS item, gas || ' CO2e' AS follower FROM tables.summary_columns
        UNION
        SELECT pollutant, pollutant || ' CO2e' FROM ref.pollutants WHERE convention = 'CRF'
        UNION
        SELECT unnest(ARRAY[gas, gas || ' recovered', 'consumption', 'production']), gas || ' factor'
        FROM unnest(ARRAY['CO2', 'CH4', 'N2O']) AS gas
    ),

    crf AS (
        SELECT category, part, item, years FROM hidden WHERE tree = 'CRF'
        UNION ALL
        SELECT h.category, replace(h.part, 'own', ''), f.follower, h.years
        FROM hidden AS h
        INNER JOIN followers AS f ON h.item = f.item
        WHERE h.tree = 'CRF' AND (h.part = '' OR f.follower ~ 'factor')
    ),

    cells AS (
        SELECT 'CRF' AS tree, category, part, item, years FROM crf
        UNION ALL
        SELECT 'CRF', category, 'change', item, CASE WHEN years @> (TABLE tables.base_year) THEN '{(,)}' ELSE years END
        FROM crf
        WHERE part = ''
        UNION ALL
        SELECT 'sectoral', replace(part, 'fossil', 'total'), '', item, years FROM crf WHERE category = '1A'
        UNION ALL
        SELECT 'sectoral', line, '', 'CO2', years
        FROM crf, unnest(ARRAY(SELECT fuel_group FROM ref.fuel_groups) || ARRAY['total']) AS line
        WHERE (category, item) = ('1A', 'CO2 recovered')
        UNION ALL
        SELECT 'NFR', category, '', coalesce(nullif(part, ''), item), years FROM hidden WHERE tree = 'NFR'
        UNION ALL
        SELECT 'plants', c.gnfr, h.part, h.item, h.years
        FROM hidden AS h
        INNER JOIN input.activities AS a ON h.category = a.activity
        INNER JOIN ref.categories AS c ON a.nfr = c.nfr
        WHERE h.tree = 'streams' AND h.part <> ''
        UNION ALL
        SELECT 'unknown', '', '', '', years FROM hidden WHERE tree = 'streams'
    )

    SELECT tree, category, part, item, range_agg(years) FROM cells GROUP BY tree, category, part, item;
$$;
