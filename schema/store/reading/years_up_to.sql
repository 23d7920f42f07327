-- Purpose: the years in which a stream's quantity is at most some amount.
-- Rule:    that is nearly always all of them, which one comparison of the array shows.
CREATE OR REPLACE FUNCTION store.years_up_to(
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

COMMENT ON FUNCTION store.years_up_to IS 'The years whose amount in one dimension is at most this.';

CREATE OR REPLACE FUNCTION calc.years_up_to(s calc.series, dimension text, most double precision)
RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN store.years_up_to((s).years, (s).year_list, (s).amounts, array_position((s).dimensions, dimension), most);

COMMENT ON FUNCTION calc.years_up_to IS
'The years in which the series has at most this quantity. All of them, if the limit is NULL.';
