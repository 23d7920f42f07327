-- Purpose: the columns of the factor that a measured year implies.
-- Grain:   no rows.
-- Rule:    `rate` is the measured tonnes per base unit of `dimension`.
CREATE OR REPLACE VIEW engine.implied_factor AS
SELECT
    NULL::integer AS year,
    NULL::bigint AS measurement_id,
    NULL::text AS reference,
    NULL::text COLLATE "C" AS dimension,
    NULL::double precision AS rate
WHERE FALSE;
