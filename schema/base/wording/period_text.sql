-- Purpose: a run of years in words, such as 1990-1999.
-- Rule:    a blank end is open.
CREATE OR REPLACE FUNCTION base.period_text(first_year integer, last_year integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN first_year IS NULL THEN coalesce('until ' || last_year::text, 'all years')
    WHEN last_year IS NULL THEN 'from ' || first_year::text
    WHEN first_year = last_year THEN first_year::text
    ELSE first_year::text || '-' || last_year::text
END;
