-- Purpose: a fraction of the particulates is larger than what it is a fraction of.
-- Grain:   activity, fuel, technology and pair of pollutants; and plant, if it has figures of its own.
-- Rule:    BC <= PM2.5 <= PM10 <= TSP. Each is compared with the next that the stream has, and the
--          excess is at stake. In imported estimates it is only a warning.
CREATE OR REPLACE VIEW checks.particle_order AS
WITH excesses AS (
    SELECT s.activity, s.plant, s.province, s.technology, s.fuel, found.*
    FROM calc.runs AS s
    CROSS JOIN LATERAL (
        WITH fractions AS (
            SELECT
                year, bool_or(is_own) AS is_own,
                max(tonnes) FILTER (WHERE place = 1) AS bc, max(tonnes) FILTER (WHERE place = 2) AS pm25,
                max(tonnes) FILTER (WHERE place = 3) AS pm10, max(tonnes) FILTER (WHERE place = 4) AS tsp
            FROM calc.figures_of(s.runs, s.amounts, s.year_list, s.dimensions, '{BC, PM2.5, PM10, TSP}')
            GROUP BY year
        ),

        pairs AS (
            SELECT
                year, is_own, 'BC' AS pollutant, bc AS tonnes, coalesce(pm25, pm10, tsp) AS whole_tonnes,
                CASE WHEN pm25 IS NOT NULL THEN 'PM2.5' WHEN pm10 IS NOT NULL THEN 'PM10' ELSE 'TSP' END AS whole
            FROM fractions
            UNION ALL
            SELECT
                year, is_own, 'PM2.5', pm25, coalesce(pm10, tsp), CASE WHEN pm10 IS NOT NULL THEN 'PM10' ELSE 'TSP' END
            FROM fractions
            UNION ALL
            SELECT year, is_own, 'PM10', pm10, tsp, 'TSP' FROM fractions
        )

        SELECT
            pollutant, whole, is_own, array_agg(tonnes) AS tonnes, array_agg(whole_tonnes) AS whole_tonnes,
            range_agg(input.period(year, year)) AS years,
            array_agg(calc.stake(pollutant, year, tonnes - whole_tonnes)) AS stakes
        FROM pairs
        WHERE tonnes > whole_tonnes * (1 + 1e-9)
        GROUP BY pollutant, whole, is_own
    ) AS found
)

SELECT
    CASE WHEN a.stand_in THEN 'warning' ELSE 'error' END AS severity,
    e.activity, calc.only_one(array_agg(e.plant)) AS plant, lower(range_agg(e.years)) AS year, e.pollutant,
    format(
        '%s (%s t) is above %s (%s t) for %s%s',
        e.pollutant, calc.shown_sum(calc.all_of(e.tonnes)), e.whole, calc.shown_sum(calc.all_of(e.whole_tonnes)),
        calc.shown_stream(calc.only_one(array_agg(e.province)), e.technology, e.fuel),
        CASE WHEN min(lower(e.years)) + 1 < max(upper(e.years)) THEN ' in ' || calc.shown_years(range_agg(e.years)) END
    ) AS message,
    NULL::text AS figures,
    range_agg(e.years) AS years, array_agg(DISTINCT e.plant) FILTER (WHERE e.plant IS NOT NULL) AS plants,
    calc.all_of(e.stakes) AS stakes
FROM excesses AS e
INNER JOIN input.activities AS a ON e.activity = a.activity
GROUP BY e.activity, a.stand_in, CASE WHEN e.is_own THEN e.plant END, e.technology, e.fuel, e.pollutant, e.whole;

COMMENT ON VIEW checks.particle_order IS
'Error or warning. BC above PM2.5, above PM10, above TSP. In imported estimates it is a warning.';
