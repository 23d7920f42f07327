-- Purpose: a fraction of the particulates is larger than what it is a fraction of.
-- Grain:   activity, fuel, technology and pair of pollutants; and plant, if either figure is its own.
-- Rule:    BC <= PM2.5 <= PM10 <= TSP. Each is compared with the next that the stream has, and the
--          excess is at stake. In imported estimates it is only a warning.
CREATE OR REPLACE VIEW checks.particle_order AS
WITH fractions AS (
    SELECT
        stream, year, min(activity) AS activity,
        max(tonnes) FILTER (WHERE pollutant = 'BC') AS bc, max(tonnes) FILTER (WHERE pollutant = 'PM2.5') AS pm25,
        max(tonnes) FILTER (WHERE pollutant = 'PM10') AS pm10, max(tonnes) FILTER (WHERE pollutant = 'TSP') AS tsp
    FROM calc.run_years
    WHERE pollutant IN ('BC', 'PM2.5', 'PM10', 'TSP')
    GROUP BY stream, year
),

disordered AS (
    SELECT DISTINCT activity
    FROM fractions
    WHERE
        bc > coalesce(pm25, pm10, tsp) * (1 + 1e-9) OR pm25 > coalesce(pm10, tsp) * (1 + 1e-9)
        OR pm10 > tsp * (1 + 1e-9)
),

sizes AS (
    SELECT
        activity, plant, province, technology, fuel, year, pollutant, tonnes,
        lead(pollutant) OVER coarser AS whole, lead(tonnes) OVER coarser AS whole_tonnes,
        CASE WHEN 'PS' IN (source_type, lead(source_type) OVER coarser) THEN plant END AS own_plant
    FROM calc.run_years
    WHERE pollutant IN ('BC', 'PM2.5', 'PM10', 'TSP') AND activity = any(array(TABLE disordered))
    WINDOW coarser AS (
        PARTITION BY stream, year ORDER BY array_position('{BC, PM2.5, PM10, TSP}', pollutant)
    )
)

SELECT
    CASE WHEN a.stand_in THEN 'warning' ELSE 'error' END AS severity,
    s.activity, calc.only_one(array_agg(s.plant)) AS plant, min(s.year) AS year, s.pollutant,
    format(
        '%s (%s t) is above %s (%s t) for %s%s',
        s.pollutant, calc.shown(sum(s.tonnes::numeric)::double precision), s.whole,
        calc.shown(sum(s.whole_tonnes::numeric)::double precision),
        calc.shown_stream(calc.only_one(array_agg(s.province)), s.technology, s.fuel),
        CASE WHEN min(s.year) < max(s.year) THEN ' in ' || calc.shown_years(range_agg(input.period(s.year, s.year))) END
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(s.year, s.year)) AS years,
    array_agg(DISTINCT s.plant) FILTER (WHERE s.plant IS NOT NULL) AS plants,
    array_agg(calc.stake(s.pollutant, s.year, s.tonnes - s.whole_tonnes)) AS stakes
FROM sizes AS s
INNER JOIN input.activities AS a ON s.activity = a.activity
WHERE s.tonnes > s.whole_tonnes * (1 + 1e-9)
GROUP BY s.activity, a.stand_in, s.own_plant, s.technology, s.fuel, s.pollutant, s.whole;

COMMENT ON VIEW checks.particle_order IS
'Error or warning. BC above PM2.5, above PM10, above TSP. In imported estimates it is a warning.';
