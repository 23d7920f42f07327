-- Purpose: a fraction of the particulates is larger than what it is a fraction of.
-- Grain:   activity, fuel, technology and pair of pollutants; and plant, if it has figures of its own.
-- Rule:    BC <= PM2.5 <= PM10 <= TSP. Each is compared with the next that the stream has, and the
--          excess is counted as affected. In imported estimates it is only a warning.
CREATE OR REPLACE VIEW checks.particle_order AS
WITH fractions AS (
    SELECT
        series, year, bool_or(source_type = 'PS') AS is_own,
        max(tonnes) FILTER (WHERE pollutant = 'BC') AS bc, max(tonnes) FILTER (WHERE pollutant = 'PM2.5') AS pm25,
        max(tonnes) FILTER (WHERE pollutant = 'PM10') AS pm10, max(tonnes) FILTER (WHERE pollutant = 'TSP') AS tsp
    FROM (
        SELECT
            r.series, r.pollutant, r.source_type, year,
            engine.tonnes(r.tonnes, r.rate, engine.quantity(s, year, r.dimension)) AS tonnes
        FROM (SELECT *, generate_series(first_year, last_year) AS year FROM engine.runs) AS r
        INNER JOIN engine.series AS s ON r.series = s.series
        WHERE r.pollutant = any(base.particle_sizes())
    ) AS particles
    GROUP BY series, year
),

pairs AS (
    SELECT
        series, year, is_own, 'BC' AS pollutant, bc AS tonnes, coalesce(pm25, pm10, tsp) AS whole_tonnes,
        CASE WHEN pm25 IS NOT NULL THEN 'PM2.5' WHEN pm10 IS NOT NULL THEN 'PM10' ELSE 'TSP' END AS whole
    FROM fractions
    UNION ALL
    SELECT series, year, is_own, 'PM2.5', pm25, coalesce(pm10, tsp), CASE WHEN pm10 IS NULL THEN 'TSP' ELSE 'PM10' END
    FROM fractions
    UNION ALL
    SELECT series, year, is_own, 'PM10', pm10, tsp, 'TSP' FROM fractions
)

SELECT
    CASE WHEN a.stand_in THEN 'warning' ELSE 'error' END AS severity,
    s.activity, base.sole_value(array_agg(s.plant)) AS plant, min(p.year) AS year, p.pollutant,
    format(
        '%s (%s t) is above %s (%s t) for %s%s',
        p.pollutant, base.figure_text(sum(p.tonnes::numeric)::float8),
        p.whole, base.figure_text(sum(p.whole_tonnes::numeric)::float8),
        base.stream_text(base.sole_value(array_agg(s.province)), s.technology, s.fuel),
        CASE WHEN min(p.year) < max(p.year) THEN ' in ' || base.years_text(range_agg(input.period(p.year, p.year))) END
    ) AS message,
    NULL::text AS figures,
    range_agg(input.period(p.year, p.year)) AS years,
    array_agg(DISTINCT s.plant) FILTER (WHERE s.plant IS NOT NULL) AS plants,
    array_agg(review.affected(p.pollutant, p.year, p.tonnes - p.whole_tonnes)) AS affected
FROM pairs AS p
INNER JOIN engine.series AS s ON p.series = s.series
INNER JOIN input.activities AS a ON s.activity = a.activity
WHERE p.tonnes > p.whole_tonnes * (1 + 1e-9)
GROUP BY s.activity, a.stand_in, CASE WHEN p.is_own THEN s.plant END, s.technology, s.fuel, p.pollutant, p.whole;

COMMENT ON VIEW checks.particle_order IS
'Error or warning. BC above PM2.5, above PM10, above TSP. In imported estimates it is a warning.';
