-- Purpose: the columns that say what kind of candidate it is, and from which input row it comes.
-- Grain:   no rows.
-- Rule:    engine.new_origin fills them by name. `unreduced_rate` is a factor's rate before any efficiency.
CREATE OR REPLACE VIEW engine.origin AS
SELECT
    NULL::integer AS rank, NULL::text COLLATE "C" AS method, NULL::text COLLATE "C" AS base_pollutant,
    NULL::text COLLATE "C" AS abatement, NULL::text COLLATE "C" AS tier, NULL::text COLLATE "C" AS source_type,
    NULL::double precision AS factor, NULL::text COLLATE "C" AS factor_unit, NULL::double precision AS unreduced_rate,
    NULL::integer AS reference_year, NULL::text COLLATE "C" AS input_table, NULL::bigint AS input_id,
    NULL::text AS reference
WHERE FALSE;
