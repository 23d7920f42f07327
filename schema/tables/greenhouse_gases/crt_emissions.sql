-- Purpose: the emissions that the CRT shows, in kt.
-- Grain:   none: several rows may have one year, category, part (tables.fuel_part) and greenhouse gas
--          or precursor. Precursors have no rows by fuel.
-- Rule:    all of the country counts, whatever the territory of the air pollutant tables.
CREATE OR REPLACE VIEW tables.crt_emissions AS
SELECT
    a.stand_in, t.year, a.crf, tables.fuel_part(a.crf, t.fuel_group, NULL) AS part,
    t.pollutant AS item, FALSE AS precursor, t.tonnes * 0.001 AS value
FROM engine.totals AS t
INNER JOIN base.reported_activities AS a ON t.activity = a.activity
WHERE
    t.convention = 'CRF' AND a.crf IS NOT NULL
    AND NOT (t.fuel_group = 'liquid' AND tables.liquid_rows(a.crf) IS NOT NULL)
UNION ALL
SELECT a.stand_in, t.year, a.crf, 'none' AS part, t.pollutant AS item, TRUE AS precursor, t.tonnes * 0.001 AS value
FROM engine.totals AS t
INNER JOIN tables.crt_activities AS a ON t.activity = a.activity
WHERE t.convention = 'NFR' AND t.pollutant IN ('NOx', 'CO', 'NMVOC', 'SOx')
UNION ALL
SELECT
    a.stand_in, e.year, a.crf, tables.fuel_part(a.crf, e.fuel_group, e.fuel) AS part,
    e.pollutant AS item, FALSE AS precursor, e.tonnes::numeric * 0.001 AS value
FROM engine.emissions AS e
INNER JOIN base.reported_activities AS a ON e.activity = a.activity
WHERE
    e.fuel_group = 'liquid'
    AND e.pollutant = any(array(SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF'))
    AND e.activity = any(array(SELECT activity FROM input.activities WHERE tables.liquid_rows(crf) IS NOT NULL));
