-- Purpose: the columns of a candidate for a stream's emission, in words.
-- Grain:   no rows.
-- Rule:    `obstacle` says why it did not compete. `is_on_line` marks the two measured years that a
--          factor is interpolated between. The last three say where its input row came from.
CREATE OR REPLACE VIEW review.explained_candidate AS
SELECT
    NULL::bigint AS series,
    NULL::text COLLATE "C" AS pollutant,
    NULL::text COLLATE "C" AS input_table,
    NULL::bigint AS input_id,
    NULL::integer AS rank,
    NULL::text COLLATE "C" AS base_pollutant,
    NULL::text AS detail,
    NULL::text AS obstacle,
    NULL::boolean AS is_routine,
    NULL::boolean AS is_on_line,
    NULL::text AS reference,
    NULL::integer AS source_id,
    NULL::integer AS source_row
WHERE FALSE;
