-- Purpose: what the fallback would have given for each of a plant's measurements, had it been missing.
-- Grain:   measurement and series.
-- Rule:    calc.retried. But unless the pollutant is entangled with another step, that is the
--          candidate that the measurement displaced, which the fallback has found already.
--          `by_default` is what the best default per unit of activity gives, with no efficiency.
CREATE OR REPLACE VIEW calc.backtest AS
WITH estimates AS (
    SELECT * FROM calc.displaced AS d
    WHERE NOT EXISTS (SELECT FROM calc.entangled AS t WHERE (d.activity, d.pollutant) = (t.activity, t.pollutant))
    UNION ALL
    SELECT activity, series, pollutant, input.period(year, year), method, NULL, NULL, tonnes
    FROM calc.entangled
    CROSS JOIN LATERAL calc.retried(activity, pollutant)
)

SELECT
    m.activity, m.measurement_id, m.plant, m.year, m.pollutant, m.series, m.tonnes AS measured,
    calc.tonnes(e.tonnes, e.rate, calc.measured_quantity(m, e.dimension)) AS estimated, e.method, m.by_default
FROM calc.measured AS m
LEFT JOIN estimates AS e
    ON (m.activity, m.series, m.pollutant) = (e.activity, e.series, e.pollutant) AND e.years @> m.year
WHERE m.plant IS NOT NULL;

COMMENT ON VIEW calc.backtest IS 'Each measured stream, beside its estimate without that measurement.';
