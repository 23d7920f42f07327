-- Purpose: the years in which a stream's quantity is at most some amount.
-- Rule:    all of them, if the limit is NULL.
CREATE OR REPLACE FUNCTION engine.years_up_to(s engine.series, dimension text, most double precision)
RETURNS int4multirange
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN store.years_with_at_most((s).years, (s).year_list, (s).amounts, array_position((s).dimensions, dimension), most);
