-- Purpose: notation keys as bits, so that bit_or() adds up cells that have no number.
-- Rule:    NO 1, NE 2, NA 4, IE 8, NR 16, C 32, FX 64. CRF shows a set in full (NO,NE), and the CRT
--          in alphabetical order (NE,NO). NFR shows one key: NE if any is NE, else IE, NO, NA, NR in
--          that order; C, from an imported table, goes first. NR is no key of the CRT, nor FX one of
--          NFR: there each shows as NE.
CREATE OR REPLACE FUNCTION calc.key_set(keys text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
(keys LIKE '%NO%')::integer + 2 * (keys LIKE '%NE%')::integer + 4 * (keys LIKE '%NA%')::integer
+ 8 * (keys LIKE '%IE%')::integer + 16 * (keys LIKE '%NR%')::integer
+ 32 * (keys LIKE '%C%')::integer + 64 * (keys LIKE '%FX%')::integer;

COMMENT ON FUNCTION calc.key_set IS 'Notation keys as bits.';

CREATE OR REPLACE FUNCTION calc.crf_keys(key_set integer) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(concat_ws(
    ',',
    CASE WHEN key_set & 1 > 0 THEN 'NO' END, CASE WHEN key_set & (2 | 16) > 0 THEN 'NE' END,
    CASE WHEN key_set & 4 > 0 THEN 'NA' END, CASE WHEN key_set & 8 > 0 THEN 'IE' END,
    CASE WHEN key_set & 32 > 0 THEN 'C' END, CASE WHEN key_set & 64 > 0 THEN 'FX' END
), '');

COMMENT ON FUNCTION calc.crf_keys IS 'A set of keys as CRF shows it.';

CREATE OR REPLACE FUNCTION calc.crt_keys(key_set integer) RETURNS text
LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(concat_ws(
    ',',
    CASE WHEN key_set & 32 > 0 THEN 'C' END, CASE WHEN key_set & 64 > 0 THEN 'FX' END,
    CASE WHEN key_set & 8 > 0 THEN 'IE' END, CASE WHEN key_set & 4 > 0 THEN 'NA' END,
    CASE WHEN key_set & (2 | 16) > 0 THEN 'NE' END, CASE WHEN key_set & 1 > 0 THEN 'NO' END
), '');

COMMENT ON FUNCTION calc.crt_keys IS 'A set of keys as the CRT shows it.';

CREATE OR REPLACE FUNCTION calc.nfr_key(key_set integer) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE
    WHEN key_set & 32 > 0 THEN 'C'
    WHEN key_set & (2 | 64) > 0 THEN 'NE'
    WHEN key_set & 8 > 0 THEN 'IE'
    WHEN key_set & 1 > 0 THEN 'NO'
    WHEN key_set & 4 > 0 THEN 'NA'
    WHEN key_set & 16 > 0 THEN 'NR'
END;

COMMENT ON FUNCTION calc.nfr_key IS 'The one key that NFR shows for a set of keys.';
