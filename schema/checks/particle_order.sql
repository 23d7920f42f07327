-- Purpose: a fraction of the particulates is larger than what it is a fraction of.
-- Grain:   activity, fuel, technology and pair of pollutants; and plant, if it has figures of its own.
-- Rule:    BC <= PM2.5 <= PM10 <= TSP. Each is compared with the next that the stream has, and the
--          excess is at stake. In imported estimates it is only a warning.
CREATE OR REPLACE VIEW checks.particle_order AS
WITH fractions AS (
    SELECT
        series, year, bool_or(source_type = 'PS') AS is_own,
        max(tonnes) FILTER (WHERE pollutant = 'BC') AS bc, max(tonnes) FILTER (WHERE pollutant = 'PM2.5') AS pm25,
        max(tonnes) FILTER (WHERE pollutant = 'PM10') AS pm10, max(tonnes) FILTER (WHERE pollutant = 'TSP') AS tsp
    FROM calc.run_years
    WHERE pollutant IN ('BC', 'PM2.5', 'PM10', 'TSP')
    GROUP BY series, year
),

sizes AS (
    SELECT
        s.activity, s.plant, s.province, s.technology, s.fuel, f.year, pair.*,
        CASE WHEN f.is_own THEN s.plant END AS own_plant
    FROM (
        SELECT * FROM fractions
        WHERE bc > coalesce(pm25, pm10, tsp) OR pm25 > coalesce(pm10, tsp) OR pm10 > tsp
    ) AS f
    INNER JOIN calc.series AS s ON f.series = s.series
    CROSS JOIN
        LATERAL (
            VALUES
            (
                'BC', f.bc, coalesce(f.pm25, f.pm10, f.tsp),
                CASE WHEN f.pm25 IS NOT NULL THEN 'PM2.5' WHEN f.pm10 IS NOT NULL THEN 'PM10' ELSE 'TSP' END
            ),
            ('PM2.5', f.pm25, coalesce(f.pm10, f.tsp), CASE WHEN f.pm10 IS NOT NULL THEN 'PM10' ELSE 'TSP' END),
            ('PM10', f.pm10, f.tsp, 'TSP')
        ) AS pair (pollutant, tonnes, whole_tonnes, whole)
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
