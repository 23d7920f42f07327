-- Purpose: a measurement, per unit of activity, is far from the plant's other years.
-- Grain:   measurement.
-- Rule:    ten times above or below the stream's median, on a log scale, of the years under the
--          same abatement (of all years, if it is the only one). From 300 times it is an error: a
--          slip of 1,000.
CREATE OR REPLACE VIEW checks.far_from_other_years AS
WITH implied AS (
    SELECT
        m.activity, m.plant, m.stream, m.pollutant, m.year, m.measurement_id, m.method,
        m.dimensions[1] AS dimension, coalesce(a.techniques, '{}') AS techniques,
        ln(m.tonnes / m.amounts[1][1]) AS level
    FROM calc.measured AS m
    LEFT JOIN calc.abatement_regimes AS a
        ON (m.stream, m.pollutant) = (a.stream, a.pollutant) AND a.years @> m.year
    WHERE m.tonnes > 0 AND m.amounts[1][1] > 0
),

medians AS (
    SELECT
        stream, pollutant, dimension, techniques, count(*) AS years,
        percentile_cont(0.5) WITHIN GROUP (ORDER BY level) AS level
    FROM implied
    GROUP BY GROUPING SETS ((stream, pollutant, dimension, techniques), (stream, pollutant, dimension))
),

compared AS (
    SELECT DISTINCT ON (i.measurement_id)
        i.*, exp(i.level - coalesce(alike.level, every.level)) AS times, alike.level IS NULL AS alone
    FROM implied AS i
    INNER JOIN medians AS every
        ON
            (i.stream, i.pollutant, i.dimension) = (every.stream, every.pollutant, every.dimension)
            AND every.techniques IS NULL
    LEFT JOIN medians AS alike
        ON
            (i.stream, i.pollutant, i.dimension, i.techniques)
            = (alike.stream, alike.pollutant, alike.dimension, alike.techniques)
            AND alike.years > 1
    ORDER BY i.measurement_id, i.stream
)

SELECT
    CASE WHEN greatest(times, 1 / times) >= 300 THEN 'error' ELSE 'warning' END AS severity,
    activity, plant, year, pollutant,
    format(
        'the measurement gives %s g/%s, which is %s times %s the median of the measured '
        || 'years%s',
        calc.shown(exp(level) * 1e6), calc.base_unit(dimension),
        round(greatest(times, 1 / times)::numeric),
        CASE WHEN times > 1 THEN 'above' ELSE 'below' END,
        CASE WHEN alone THEN ' (no other year has its abatement)' END
    ) AS message,
    NULL::text AS figures
FROM compared
WHERE greatest(times, 1 / times) >= 10;

COMMENT ON VIEW checks.far_from_other_years IS
'Error or warning. A measurement, per unit of activity, 10 times from the plant''s median; from 300 times, an error.';
