-- Purpose: the years of a series whose amount in one dimension is at most some limit.
-- Rule:    that is nearly always all of them, which one comparison of the array shows.
CREATE OR REPLACE FUNCTION store.years_with_at_most(
    years int4multirange, year_list integer[], amounts double precision[], place integer, most double precision
) RETURNS int4multirange
LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE COST 1
AS $$
BEGIN
    IF (most < any(amounts) AND most < any(amounts[:][place:place])) IS NOT TRUE THEN
        RETURN years;
    END IF;
    RETURN (
        SELECT coalesce(range_agg(int4range(year, year + 1)), '{}')
        FROM unnest(year_list, amounts[:][place:place]) AS yearly (year, amount)
        WHERE amount <= most
    );
END
$$;
