-- Purpose: CRT Table7, the overview of the key categories.
-- Grain:   year, category, part (the fuel group, or all, and the gas) and item.
-- Rule:    `level` and `trend` are marked if a line is key by them with land use or without. A line
--          that the template lacks brings its own `label` and `gas`. No figure is shown.
CREATE OR REPLACE VIEW tables.table7_cells AS
WITH lines AS (
    SELECT
        year, category, fuel_group, pollutant AS gas,
        bool_or(key_by_level) AS by_level, bool_or(key_by_trend) AS by_trend,
        bool_or(key_by_level OR key_by_trend) FILTER (WHERE NOT with_land_use) AS excluding,
        bool_or(key_by_level OR key_by_trend) FILTER (WHERE with_land_use) AS including
    FROM tables.key_category_ranks
    WHERE aggregation = 'Table7'
    GROUP BY year, category, fuel_group, pollutant
)

SELECT
    'Table7' AS official_table, l.year, l.category,
    coalesce(nullif(l.fuel_group, ''), 'none') || ' ' || l.gas AS part, cell.item,
    NULL::double precision AS value, cell.text
FROM lines AS l
INNER JOIN ref.categories AS c ON l.category = c.crf
LEFT JOIN ref.fuel_groups AS f ON l.fuel_group = f.fuel_group
LEFT JOIN ref.key_category_rows AS r ON (l.category, l.fuel_group, l.gas) = (r.category, r.fuel_group, r.gas)
CROSS JOIN
    LATERAL (
        VALUES
        ('level', 'X', l.by_level), ('trend', 'X', l.by_trend),
        ('excluding LULUCF', 'X', l.excluding), ('including LULUCF', 'X', l.including),
        ('label', concat_ws(' - ', c.label || ' ' || c.name, f.name), r.category IS NULL),
        ('gas', replace(l.gas, 'F-gases', 'Aggregate F-gases'), r.category IS NULL)
    ) AS cell (item, text, is_shown)
WHERE cell.is_shown;
