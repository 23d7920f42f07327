-- Purpose: a set of years in words, such as 1990-1999, 2005.
-- Rule:    see base.period_text.
CREATE OR REPLACE FUNCTION base.years_text(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN (SELECT string_agg(base.period_text(lower(run), upper(run) - 1), ', ') FROM unnest(years) AS run);
