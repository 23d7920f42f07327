-- Purpose: the arithmetic of Table8, on two sets of cells that the caller has been allowed to read.
-- Grain:   year that both have, category or total, and gas or family, in CO2 equivalents.
-- Rule:    a notation key counts as nothing, so a new estimate is a difference; C and `no GWP` give
--          none. So does a row that is missing from a set that is not `complete`. The impact is the
--          difference over the latest national total, and land use has none on the total without it.
-- Source:  CRT, Table8s1 and Table8s2.
CREATE OR REPLACE FUNCTION public_report.crt_changes(previous_cells json, latest_cells json, complete boolean)
RETURNS TABLE (
    year integer, category text, gas text, previous double precision, latest double precision,
    difference double precision, difference_pct double precision,
    impact_without_lulucf_pct double precision, impact_pct double precision
)
LANGUAGE sql STABLE SET enable_nestloop = off
AS $$
    WITH cells AS (
        SELECT side.is_latest, c.*
        FROM (VALUES (FALSE, previous_cells), (TRUE, latest_cells)) AS side (is_latest, given)
        CROSS JOIN LATERAL json_to_recordset(side.given)
            AS c (year integer, category text, item text, value double precision, text text)
    ),

    pairs AS (
        SELECT
            year, category, item,
            max(value) FILTER (WHERE NOT is_latest) AS previous, max(value) FILTER (WHERE is_latest) AS latest,
            bool_or(text ~ '\mC\M|GWP') IS NOT TRUE AND (complete OR NOT bool_and(is_latest)) AS known
        FROM cells
        WHERE year IN (SELECT year FROM cells GROUP BY year HAVING count(DISTINCT is_latest) = 2)
        GROUP BY year, category, item
    ),

    changes AS (
        SELECT
            *,
            CASE WHEN known THEN coalesce(latest - previous, latest, -previous) END AS difference,
            max(latest) FILTER (WHERE (category, item) = ('TOTAL without LULUCF', 'Total CO2e'))
                OVER (PARTITION BY year) AS without_land,
            max(latest) FILTER (WHERE (category, item) = ('TOTAL', 'Total CO2e'))
                OVER (PARTITION BY year) AS total
        FROM pairs
    )

    SELECT
        year, category, left(item, -5), previous, latest, difference,
        100 * difference / nullif(previous, 0),
        CASE WHEN category !~ '^4' THEN 100 * difference / nullif(without_land, 0) END,
        100 * difference / nullif(total, 0)
    FROM changes
    WHERE coalesce(previous, latest) IS NOT NULL
$$;

COMMENT ON FUNCTION public_report.crt_changes IS 'Table8 from two JSON arrays of cells in CO2 equivalents.';
