-- Purpose: the shape of a row of review.implied_levels, so that it can be passed on whole.
-- Grain:   it has no rows.
-- Rule:    `tonnes` is the whole measurement, and `streams` the number that share it. The columns
--          from old_year on are of the stream's measured years before and after this one.
CREATE OR REPLACE VIEW review.implied_level AS
SELECT
    NULL::text COLLATE "C" AS activity, NULL::text COLLATE "C" AS plant,
    NULL::bigint AS series, NULL::bigint AS stream,
    NULL::text COLLATE "C" AS fuel_group, NULL::text COLLATE "C" AS pollutant,
    NULL::integer AS year, NULL::bigint AS measurement_id,
    NULL::text COLLATE "C" AS method, NULL::text COLLATE "C" AS quality,
    NULL::bigint AS streams, NULL::double precision AS tonnes,
    NULL::double precision AS expected, NULL::double precision AS times_expected,
    NULL::text COLLATE "C" AS dimension, NULL::text[] COLLATE "C" AS techniques,
    NULL::double precision AS level, NULL::double precision AS usual,
    NULL::boolean AS alone, NULL::integer AS old_year,
    NULL::text[] COLLATE "C" AS old_techniques, NULL::double precision AS old_level,
    NULL::double precision AS older_level, NULL::double precision AS next_level
WHERE FALSE;
