-- Purpose: notation keys as bits, so that bit_or() adds up cells that have no number.
-- Rule:    NO 1, NE 2, NA 4, IE 8, NR 16, C 32, FX 64. CRF shows a set in full (NO,NE), and the CRT
--          in alphabetical order (NE,NO). NFR shows one key: NE if any is NE, else IE, NO, NA, NR in
--          that order; C, from an imported table, goes first. NR is no key of the CRT, nor FX one of
--          NFR: there each shows as NE.
CREATE OR REPLACE FUNCTION base.key_set(keys text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
(keys LIKE '%NO%')::integer + 2 * (keys LIKE '%NE%')::integer + 4 * (keys LIKE '%NA%')::integer
+ 8 * (keys LIKE '%IE%')::integer + 16 * (keys LIKE '%NR%')::integer
+ 32 * (keys LIKE '%C%')::integer + 64 * (keys LIKE '%FX%')::integer;
