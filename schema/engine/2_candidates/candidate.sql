-- Purpose: the columns of a candidate for a stream's emission. Each step of the fallback hands them on.
-- Grain:   no rows.
-- Rule:    a candidate has `tonnes`, in a single year. Or it has a `rate`: tonnes per base unit of
--          `dimension`, or for a ratio per tonne of its base pollutant. No step changes its `origin`.
CREATE OR REPLACE VIEW engine.candidate AS
SELECT
    NULL::bigint AS series,
    NULL::text COLLATE "C" AS pollutant,
    NULL::int4multirange AS years,
    NULL::double precision AS tonnes,
    NULL::double precision AS rate,
    NULL::text COLLATE "C" AS dimension,
    NULL::engine.origin AS origin
WHERE FALSE;
