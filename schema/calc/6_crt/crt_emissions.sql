-- Purpose: the emissions that the CRT shows, in kt.
-- Grain:   none: several rows may have one year, category, part (calc.fuel_part) and greenhouse gas
--          or precursor. Precursors have no rows by fuel.
-- Rule:    all of the country counts, whatever the territory of the air pollutant tables.
CREATE OR REPLACE VIEW calc.crt_emissions AS
SELECT
    a.stand_in, t.year, a.crf, calc.fuel_part(a.crf, t.fuel_group, NULL) AS part,
    t.pollutant AS item, FALSE AS precursor, t.tonnes * 0.001 AS value
FROM calc.gas_totals AS t
INNER JOIN calc.reported_activities AS a ON t.activity = a.activity
WHERE a.crf IS NOT NULL AND NOT (t.fuel_group = 'liquid' AND calc.liquid_rows(a.crf) IS NOT NULL)
UNION ALL
SELECT stand_in, year, crf, 'none' AS part, pollutant AS item, TRUE AS precursor, tonnes * 0.001 AS value
FROM calc.air_by_crf
WHERE pollutant IN ('NOx', 'CO', 'NMVOC', 'SOx')
UNION ALL
SELECT
    a.stand_in, e.year, a.crf, calc.fuel_part(a.crf, e.fuel_group, e.fuel) AS part,
    e.pollutant AS item, FALSE AS precursor, e.tonnes::numeric * 0.001 AS value
FROM calc.emissions AS e
INNER JOIN calc.reported_activities AS a ON e.activity = a.activity
WHERE
    e.fuel_group = 'liquid'
    AND e.pollutant = any(array(SELECT pollutant FROM ref.pollutants WHERE convention = 'CRF'))
    AND e.activity = any(array(SELECT activity FROM input.activities WHERE calc.liquid_rows(crf) IS NOT NULL));

COMMENT ON VIEW calc.crt_emissions IS 'Greenhouse gases and precursors by category and row of fuel.';
