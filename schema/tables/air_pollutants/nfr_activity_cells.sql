-- Purpose: the activity columns of Annex I, before the totals.
-- Grain:   year, NFR row and column: a fuel group (TJ), `production`, or `production_unit`.
-- Rule:    the row's own activity data comes first; imported fuel is replaced once the row has any
--          fuel of its own that year, and imported production likewise. Production in different
--          dimensions is not added up. With no number and no key, fuel is NE under 1A and NA
--          elsewhere, and production the other way round; NO takes the place of NE in a row that
--          occurs only outside the EMEP area.
CREATE OR REPLACE VIEW tables.nfr_activity_cells AS
WITH quantities AS (
    SELECT
        a.nfr, q.year, q.item, count(DISTINCT q.unit) = 1 AS one_unit, sum(q.quantity) AS quantity,
        string_agg(format('%s [%s]', coalesce(a.name, a.activity), q.unit), '; ' ORDER BY a.activity, q.unit)
            AS description
    FROM (
        SELECT activity, year, item, unit, sum(quantity) AS quantity
        FROM tables.nfr_quantities
        GROUP BY activity, year, item, unit
    ) AS q
    INNER JOIN base.reported_activities AS a ON q.activity = a.activity
    GROUP BY a.nfr, q.year, q.item
),

offered AS (
    SELECT q.nfr, q.year, cell.item, cell.value, cell.text, TRUE AS own
    FROM quantities AS q
    CROSS JOIN
        LATERAL (
            SELECT q.item, CASE WHEN q.one_unit THEN q.quantity END AS value, 'NA' AS text
            UNION ALL
            SELECT 'production_unit', NULL, q.description WHERE q.item = 'production'
        ) AS cell
    UNION ALL
    SELECT nfr, year::integer, item, value::numeric, text, FALSE
    FROM input.reported_activity
),

given AS (
    SELECT *
    FROM (
        SELECT *, bool_or(own) OVER (PARTITION BY nfr, year, starts_with(item, 'production')) AS has_own
        FROM offered
    ) AS marked
    WHERE own = has_own
),

grid AS (
    SELECT
        y.year, r.nfr, r.kind, columns.item,
        r.kind <> 'adjustment' AND starts_with(r.nfr, '1A') <> (columns.item = 'production') AS expected
    FROM engine.years AS y
    CROSS JOIN tables.nfr_rows AS r
    CROSS JOIN (
        SELECT nfr_group AS item FROM ref.fuel_groups
        UNION
        SELECT unnest(ARRAY['production', 'production_unit']) AS item
    ) AS columns
)

SELECT
    year, nfr, item, grid.kind, given.value,
    CASE
        WHEN item = 'production_unit' THEN given.text
        WHEN given.value IS NULL THEN coalesce(
            given.text,
            base.nfr_key(k.key_set),
            CASE WHEN NOT grid.expected THEN 'NA' WHEN o.nfr IS NULL THEN 'NE' ELSE 'NO' END
        )
    END AS text
FROM grid
LEFT JOIN given USING (year, nfr, item)
LEFT JOIN tables.nfr_activity_keys AS k USING (year, nfr, item)
LEFT JOIN engine.rows_outside AS o USING (year, nfr);
