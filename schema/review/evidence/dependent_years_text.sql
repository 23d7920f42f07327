-- Purpose: the years that rest on a measurement, in words.
-- Rule:    see review.dependent_years.
CREATE OR REPLACE FUNCTION review.dependent_years_text(years int4multirange) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce('its implied factor is used in ' || base.years_text(years), 'no other year rests on it');
