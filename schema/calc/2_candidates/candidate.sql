-- Purpose: the columns of a candidate for a stream's emission, which the steps of the fallback hand on.
-- Grain:   no rows.
-- Rule:    a candidate has `tonnes`, in a single year, or else a `rate`: tonnes per base unit of
--          `dimension`, or for a ratio per tonne of base_pollutant. A factor also has its rate
--          before any efficiency. Once it is ranked, `displaced` is the years that it would win but
--          for a measurement, if there are any.
CREATE OR REPLACE VIEW calc.candidate AS
SELECT
    NULL::bigint AS series,
    NULL::text COLLATE "C" AS pollutant,
    NULL::int4multirange AS years,
    NULL::integer AS rank,
    NULL::text COLLATE "C" AS abatement,
    NULL::text COLLATE "C" AS method,
    NULL::text COLLATE "C" AS tier,
    NULL::text COLLATE "C" AS source_type,
    NULL::double precision AS factor,
    NULL::text COLLATE "C" AS factor_unit,
    NULL::integer AS reference_year,
    NULL::text AS reference,
    NULL::text COLLATE "C" AS input_table,
    NULL::bigint AS input_id,
    NULL::text COLLATE "C" AS dimension,
    NULL::text COLLATE "C" AS base_pollutant,
    NULL::double precision AS rate,
    NULL::double precision AS tonnes,
    NULL::double precision AS unreduced_rate,
    NULL::int4multirange AS displaced
WHERE FALSE;

COMMENT ON VIEW calc.candidate IS 'The shape of a candidate. Always empty.';
