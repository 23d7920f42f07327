-- Purpose: every figure of the CRT, once, whichever sheets show it.
-- Grain:   year, category or total, part and item. A cell that would only say NE has no row.
-- Rule:    the sums, what calc.crt_formulas makes of them, the descriptions of activity data, and
--          the year that trends start from.
--          An implied factor has a row only if it has a number. A sum that holds a gas with no value
--          in the GWP set is not given, since it would be too low. The CO2 of biomass is not net of
--          what is stored, so nothing is added back to it.
CREATE OR REPLACE VIEW calc.crt_figures AS
WITH formulas AS (
    SELECT * FROM calc.crt_formulas
    UNION ALL
    SELECT item, item AS from_item, '', 'all', 'plus', 1
    FROM (
        SELECT pollutant FROM ref.pollutants
        UNION
        SELECT item FROM input.crt_entries
        UNION
        SELECT unnest(ARRAY[
            'consumption', 'production', 'CO2 recovered', 'CO2 recovered biogenic', 'CH4 recovered',
            'N2O recovered'
        ])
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
        sum(s.value * f.weight) FILTER (WHERE f.term = 'less' AND s.part <> 'biomass') AS less,
        sum(s.value) FILTER (WHERE f.term = 'per') AS per,
        bit_or(s.key_set) FILTER (WHERE f.term = 'plus') AS key_set,
        bool_or(s.value IS NOT NULL AND f.weight IS NULL) AS lacks_gwp
    FROM calc.crt_sums AS s
    INNER JOIN by_sector AS f
        ON (s.item, left(s.category, 1)) = (f.from_item, f.sector) AND starts_with(s.category, f.under)
    WHERE
        CASE f.rows
            WHEN 'all' THEN TRUE
            WHEN 'fuels' THEN s.part <> ''
            WHEN 'whole' THEN s.part = ''
            ELSE s.part = '' AND s.category IN (SELECT crf FROM calc.crt_summary_rows)
        END
    GROUP BY s.year, s.category, s.part, f.item
),

cells AS (
    SELECT
        year, category, part, item,
        CASE
            WHEN right(item, 7) = ' factor' THEN (plus - coalesce(less, 0)) / nullif(per, 0)
            WHEN lacks_gwp THEN NULL
            WHEN less IS NULL THEN plus
            ELSE nullif(plus - less, 0)
        END AS value,
        CASE
            WHEN right(item, 7) = ' factor' THEN NULL
            WHEN lacks_gwp THEN 'no GWP'
            WHEN plus = less THEN 'NO'
            WHEN plus IS NULL THEN nullif(calc.crt_keys(key_set), 'NE')
        END AS text
    FROM terms
)

SELECT
    year, category, part COLLATE "C" AS part, item COLLATE "C" AS item, value::double precision AS value, text
FROM cells
WHERE num_nonnulls(value, text) > 0
UNION ALL
SELECT year, crf, '', item, NULL, text FROM calc.crt_descriptions
UNION ALL
SELECT y.year, 'TOTAL', '', 'base year', NULL, base.year::text
FROM calc.years AS y
CROSS JOIN calc.base_year AS base;

COMMENT ON VIEW calc.crt_figures IS 'The figures that the sheets of the CRT are laid out from.';
