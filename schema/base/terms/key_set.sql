-- Purpose: notation keys as bits, so that bit_or() adds up cells that have no number.
-- Rule:    NO 1, NE 2, NA 4, IE 8, NR 16, C 32, FX 64.
CREATE OR REPLACE FUNCTION base.key_set(keys text) RETURNS integer
LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN
(keys LIKE '%NO%')::integer + 2 * (keys LIKE '%NE%')::integer + 4 * (keys LIKE '%NA%')::integer
+ 8 * (keys LIKE '%IE%')::integer + 16 * (keys LIKE '%NR%')::integer
+ 32 * (keys LIKE '%C%')::integer + 64 * (keys LIKE '%FX%')::integer;
