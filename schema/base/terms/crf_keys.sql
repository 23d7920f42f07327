-- Purpose: a set of keys as the CRF tables show it.
-- Rule:    all of them, as in NO,NE. NR is no key there, and shows as NE.
CREATE OR REPLACE FUNCTION base.crf_keys(key_set integer) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(concat_ws(
    ',',
    CASE WHEN key_set & 1 > 0 THEN 'NO' END, CASE WHEN key_set & (2 | 16) > 0 THEN 'NE' END,
    CASE WHEN key_set & 4 > 0 THEN 'NA' END, CASE WHEN key_set & 8 > 0 THEN 'IE' END,
    CASE WHEN key_set & 32 > 0 THEN 'C' END, CASE WHEN key_set & 64 > 0 THEN 'FX' END
), '');
