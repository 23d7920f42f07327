-- Purpose: a fraction of the particulates is larger than what it is a fraction of.
-- Grain:   stream and pair of pollutants.
-- Rule:    BC <= PM2.5 <= PM10 <= TSP. Each is compared with the next that the stream has. In
--          imported estimates it is only a warning.
CREATE OR REPLACE VIEW checks.particle_order AS
WITH sizes AS (
    SELECT
        activity, plant, province, technology, fuel, year, pollutant, tonnes,
        lead(pollutant) OVER coarser AS whole, lead(tonnes) OVER coarser AS whole_tonnes
    FROM calc.emissions
    WHERE pollutant IN ('BC', 'PM2.5', 'PM10', 'TSP')
    WINDOW coarser AS (
        PARTITION BY stream, year ORDER BY array_position('{BC, PM2.5, PM10, TSP}', pollutant)
    )
)

SELECT
    CASE WHEN a.stand_in THEN 'warning' ELSE 'error' END AS severity,
    s.activity, s.plant, s.year, s.pollutant,
    format(
        '%s (%s t) is above %s (%s t) for %s',
        s.pollutant, calc.shown(s.tonnes), s.whole, calc.shown(s.whole_tonnes),
        calc.shown_stream(s.province, s.technology, s.fuel)
    ) AS message,
    NULL::text AS figures
FROM sizes AS s
INNER JOIN input.activities AS a ON s.activity = a.activity
WHERE s.tonnes > s.whole_tonnes * (1 + 1e-9);

COMMENT ON VIEW checks.particle_order IS
'Error or warning. BC above PM2.5, above PM10, above TSP. In imported estimates it is a warning.';
