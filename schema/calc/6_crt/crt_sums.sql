-- Purpose: the sums of the CRT.
-- Grain:   year, category or total, part and item. The empty part is all fuels.
-- Rule:    a figure is in the rows that calc.crt_places gives, and adds to the same rows of the
--          holders of its category (calc.crf_holders), as far as calc.adds_up allows.
CREATE OR REPLACE VIEW calc.crt_sums AS
WITH figures AS (
    SELECT year, crf, part, item, TRUE AS whole, value, NULL::integer AS key_set FROM calc.crt_numbers
    UNION ALL
    SELECT year, crf, part, item, whole, NULL, key_set FROM calc.crt_cell_keys
),

placed AS (
    SELECT f.year, place.crf, place.part, f.item, sum(f.value) AS value, bit_or(f.key_set) AS key_set
    FROM figures AS f
    CROSS JOIN LATERAL calc.crt_places(f.crf, f.part, f.item) AS place
    WHERE CASE place.part WHEN '' THEN f.whole WHEN 'none' THEN f.value IS NOT NULL ELSE TRUE END
    GROUP BY f.year, place.crf, place.part, f.item
)

SELECT p.year, h.holder AS category, p.part, p.item, sum(p.value) AS value, bit_or(p.key_set) AS key_set
FROM placed AS p
INNER JOIN calc.crf_holders AS h ON (p.crf, p.item = 'CO2') = (h.category, h.co2)
WHERE calc.adds_up(p.crf, h.holder, p.part, p.item)
GROUP BY p.year, h.holder, p.part, p.item;

COMMENT ON VIEW calc.crt_sums IS 'The sums of the CRT, with the keys that show where there is no number.';
