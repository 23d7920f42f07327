-- Purpose: the sums of the CRT.
-- Grain:   year, category or total, part and item. The empty part is all fuels.
-- Rule:    a figure is in the row of all fuels, where calc.reported_in puts it; under 1A and in
--          bunkers also in that of its fuel group, and of its fuel. It adds to the holders of its
--          category (calc.crf_holders), as far as calc.adds_up allows.
CREATE OR REPLACE VIEW calc.crt_sums AS
WITH own AS (
    SELECT year, crf, part, item, whole, sum(value) AS value, bit_or(key_set) AS key_set
    FROM (
        SELECT year, crf, part, item, TRUE AS whole, value, NULL::integer AS key_set FROM calc.crt_numbers
        UNION ALL
        SELECT year, crf, part, item, whole, NULL, key_set FROM calc.crt_cell_keys
    ) AS figures
    GROUP BY year, crf, part, item, whole
),

placed AS (
    SELECT own.year, place.crf, place.part, own.item, own.value, own.key_set
    FROM own
    CROSS JOIN
        LATERAL (
            SELECT
                left(own.crf, 3) ~ '^1(A|D1)' AND own.item NOT IN ('NOx', 'CO', 'NMVOC', 'SOx')
                AND (own.part <> 'none' OR own.value IS NOT NULL) AS by_fuel
        ) AS rule
    CROSS JOIN
        LATERAL (
            VALUES
            (calc.reported_in(own.crf, own.item, own.part), '', own.whole),
            (own.crf, split_part(own.part, '/', 1), rule.by_fuel),
            (own.crf, own.part, rule.by_fuel AND strpos(own.part, '/') > 0)
        ) AS place (crf, part, shown)
    WHERE place.shown
)

SELECT p.year, h.holder AS category, p.part, p.item, sum(p.value) AS value, bit_or(p.key_set) AS key_set
FROM placed AS p
INNER JOIN calc.crf_holders AS h ON (p.crf, p.item = 'CO2') = (h.category, h.co2)
WHERE calc.adds_up(p.crf, h.holder, p.part, p.item)
GROUP BY p.year, h.holder, p.part, p.item;

COMMENT ON VIEW calc.crt_sums IS 'The sums of the CRT, with the keys that show where there is no number.';
