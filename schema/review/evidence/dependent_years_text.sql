-- Purpose: the years that rest on a measurement, in words.
CREATE OR REPLACE FUNCTION review.dependent_years_text(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce('it lends its factor to ' || base.years_text(years), 'no other year rests on it');
