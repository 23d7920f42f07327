-- Purpose: calc.stream_years, for a rule that asks only whether a quantity is zero or above it.
-- Grain:   series and dimension.
-- Rule:    a series is unpacked only if some quantity in it is not above zero.
CREATE OR REPLACE VIEW calc.series_signs AS
SELECT
    s.activity, s.stream, s.fuel, s.fuel_group, d.dimension,
    CASE WHEN 0 = any(s.amounts) THEN (
        SELECT range_agg(int4range(year, year + 1))
        FROM unnest(s.year_list, s.amounts[:][d.place:d.place]) AS q (year, amount)
        WHERE amount = 0
    ) END AS idle_years,
    CASE WHEN 0 < all(s.amounts) THEN s.years ELSE (
        SELECT range_agg(int4range(year, year + 1))
        FROM unnest(s.year_list, s.amounts[:][d.place:d.place]) AS q (year, amount)
        WHERE amount > 0
    ) END AS running_years
FROM calc.series AS s
CROSS JOIN LATERAL unnest(s.dimensions) WITH ORDINALITY AS d (dimension, place);

COMMENT ON VIEW calc.series_signs IS 'The years in which each quantity is zero, and above zero. NULL for none.';
