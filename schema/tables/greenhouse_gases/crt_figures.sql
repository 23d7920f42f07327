-- Purpose: every figure of the greenhouse gas tables, once. All their views are selections of these.
-- Grain:   year, category or total, part and item.
-- Rule:    the sums, and what tables.crt_formulas makes of them. A sum that holds a gas with no value in the
--          GWP set is not given, since it would be too low. `text` is what the CRT shows in place of a number,
--          and NULL for a plain NE. A caller names the `kinds` that it needs, and is spared the work on the
--          rest. `entries` are recoveries, given cells, and keys in place of activity data.
CREATE OR REPLACE FUNCTION tables.crt_figures(
    kinds text[] = '{gases, precursors, consumption, production, entries, keys}'
)
RETURNS TABLE (year integer, category text, part text, item text, value numeric, text text, key_set integer)
LANGUAGE sql STABLE
AS $$
    WITH formulas AS (
        SELECT * FROM tables.crt_formulas
        UNION ALL
        SELECT item, item AS from_item, '', 'all', 'plus', 1
        FROM (
            SELECT pollutant FROM ref.pollutants
            UNION
            SELECT item FROM input.crt_entries WHERE 'entries' = ANY(kinds)
            UNION
            SELECT
                unnest('{consumption, production, CO2 recovered, CO2 recovered biogenic, CH4 recovered, N2O recovered}'::text[])
        ) AS summed (item)
    ),
    -- A sum need only meet the formulas of its own sector.
    by_sector AS MATERIALIZED (
        SELECT f.*, c.sector
        FROM formulas AS f
        INNER JOIN (SELECT DISTINCT left(category, 1) AS sector FROM ref.categories WHERE convention = 'CRF') AS c
            ON starts_with(c.sector, left(f.under, 1))
    ),
    terms AS (
        SELECT
            s.year, s.category, s.part, f.item,
            sum(s.value * f.weight) FILTER (WHERE f.term = 'plus') AS plus,
            sum(s.value * f.weight) FILTER (WHERE f.term = 'less') AS less,
            sum(s.value) FILTER (WHERE f.term = 'per') AS per,
            bit_or(s.key_set) FILTER (WHERE f.term = 'plus') AS key_set,
            bool_or(s.value IS NOT NULL AND f.weight IS NULL) AS lacks_gwp
        FROM tables.crt_sums(kinds) AS s
        INNER JOIN by_sector AS f
            ON (s.item, left(s.category, 1)) = (f.from_item, f.sector) AND starts_with(s.category, f.under)
        WHERE
            CASE f.rows
                WHEN 'all' THEN TRUE
                WHEN 'fuels' THEN s.part <> ''
                WHEN 'all fuels' THEN s.part = ''
                ELSE s.part = '' AND s.category IN (SELECT crf FROM tables.crt_summary_rows)
            END
        GROUP BY s.year, s.category, s.part, f.item
    )
    SELECT
        year, category, part, item,
        CASE
            WHEN right(item, 7) = ' factor' THEN (plus - coalesce(less, 0)) / nullif(per, 0)
            WHEN lacks_gwp THEN NULL
            WHEN less IS NULL THEN plus
            ELSE nullif(plus - less, 0)
        END,
        CASE
            WHEN right(item, 7) = ' factor' THEN NULL
            WHEN lacks_gwp THEN 'no GWP'
            WHEN plus = less THEN 'NO'
            WHEN plus IS NULL THEN nullif(base.crt_keys(key_set), 'NE')
        END,
        key_set
    FROM terms;
$$;
