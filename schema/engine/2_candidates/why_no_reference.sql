-- Purpose: why a measured year implies no factor at all, even if a rule names it.
-- Rule:    NULL if it does imply one. A stream that got no share of its stack was not measured as zero.
CREATE OR REPLACE FUNCTION engine.why_no_reference(quality text, year integer, amount float8, share float8)
RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN quality = 'unrepresentative' THEN 'passed over, since it is marked unrepresentative'
    WHEN (amount > 0 AND share > 0) IS NOT TRUE
        THEN 'in ' || year::text || ' the stream has no activity to compare, or no share'
END;
