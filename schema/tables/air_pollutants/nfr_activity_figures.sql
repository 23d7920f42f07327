-- Purpose: the activity columns of Annex I, with the totals.
-- Grain:   year, NFR row and column.
-- Rule:    the national total adds up fuel, and not production. The compliance totals are about
--          emissions, and have no activity data.
CREATE OR REPLACE VIEW tables.nfr_activity_figures AS
WITH cells AS (
    SELECT year, nfr, item, kind, value, text
    FROM tables.nfr_activity_cells
    UNION ALL
    SELECT y.year, c.category, columns.item, c.kind, NULL, 'NA'
    FROM engine.years AS y
    INNER JOIN ref.categories AS c ON c.convention = 'NFR' AND c.kind IN ('total', 'compliance')
    CROSS JOIN (SELECT nfr_group AS item FROM ref.fuel_groups UNION SELECT 'production' AS item) AS columns
),

sums AS (
    SELECT
        *, kind = 'total' AND item <> 'production' AS is_sum,
        sum(value) FILTER (WHERE kind = 'category') OVER same_column AS national,
        bit_or(base.key_set(text)) FILTER (WHERE kind = 'category') OVER same_column AS national_keys
    FROM cells
    WINDOW same_column AS (PARTITION BY year, item)
)

SELECT
    year, nfr, item, CASE WHEN is_sum THEN national ELSE value END AS value,
    CASE WHEN NOT is_sum THEN text WHEN national IS NULL THEN base.nfr_key(national_keys) END AS text
FROM sums;
