-- Purpose: the one key that NFR shows for a set of keys.
-- Rule:    C, from an imported table; else NE, IE, NO, NA and NR in that order. FX shows as NE.
CREATE OR REPLACE FUNCTION base.nfr_key(key_set integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN key_set & 32 > 0 THEN 'C'
    WHEN key_set & (2 | 64) > 0 THEN 'NE'
    WHEN key_set & 8 > 0 THEN 'IE'
    WHEN key_set & 1 > 0 THEN 'NO'
    WHEN key_set & 4 > 0 THEN 'NA'
    WHEN key_set & 16 > 0 THEN 'NR'
END;
