-- Purpose: go from a set of years to one row a year, for the few rules that need to.
-- Rule:    the set must be bounded, as the years of a series are.
CREATE OR REPLACE FUNCTION base.each_year(years int4multirange) RETURNS SETOF integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
AS $$
    SELECT generate_series(lower(run), upper(run) - 1) FROM unnest(years) AS run;
$$;
