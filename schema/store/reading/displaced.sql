-- Purpose: the candidates that only a measurement keeps from winning (calc.ranked), unpacked.
-- Grain:   series, pollutant and run of consecutive years.
-- Rule:    `rate` is per base unit of `dimension`. A ratio is never among them.
CREATE OR REPLACE VIEW calc.displaced AS
SELECT s.activity, s.series, d.pollutant, d.years, d.method, d.dimension, d.rate
FROM calc.runs AS s
CROSS JOIN LATERAL unnest(s.displaced) AS d;

COMMENT ON VIEW calc.displaced IS 'What would win the measured years, but for their measurements.';
