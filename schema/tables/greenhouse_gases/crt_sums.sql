-- Purpose: the sums of the CRT.
-- Grain:   year, category or total, part and item. The empty part is all fuels.
-- Rule:    a figure is in the rows that tables.crt_rows_showing gives, and adds to the same rows of the
--          categories above it (engine.crf_rollup), as far as tables.adds_up allows. The template has no row
--          for emissions that name no fuel, so that row is there only while something is left in it.
--          `kinds` is as in tables.crt_figures.
CREATE OR REPLACE FUNCTION tables.crt_sums(kinds text[])
RETURNS TABLE (year integer, category text, part text, item text, value numeric, key_set integer)
LANGUAGE sql STABLE
AS $$
    WITH figures AS (
        SELECT kind, year, crf, part, item, in_all_fuels, value, NULL::integer AS key_set FROM tables.crt_numbers
        UNION ALL
        SELECT kind, year, crf, part, item, in_all_fuels, NULL AS value, key_set FROM tables.crt_cell_keys
    ),
    placed AS (
        SELECT f.year, place.crf, place.part, f.item, sum(f.value) AS value, bit_or(f.key_set) AS key_set
        FROM figures AS f
        CROSS JOIN LATERAL tables.crt_rows_showing(f.crf, f.part, f.item) AS place
        WHERE
            f.kind = ANY(kinds)
            AND CASE place.part WHEN '' THEN f.in_all_fuels WHEN 'none' THEN f.value IS NOT NULL ELSE TRUE END
        GROUP BY f.year, place.crf, place.part, f.item
        HAVING place.part <> 'none' OR bool_and(f.in_all_fuels) OR abs(sum(f.value)) > 1e-9 * max(abs(f.value))
    )
    SELECT p.year, h.summed_in, p.part, p.item, sum(p.value), bit_or(p.key_set)
    FROM placed AS p
    INNER JOIN engine.crf_rollup AS h ON (p.crf, p.item IN ('CO2', 'CO2 recovered')) = (h.category, h.co2)
    WHERE tables.adds_up(p.crf, h.summed_in, p.part, p.item)
    GROUP BY p.year, h.summed_in, p.part, p.item;
$$;
