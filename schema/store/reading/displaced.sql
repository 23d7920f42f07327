-- Purpose: the candidates that only a measurement keeps from winning (calc.ranked), unpacked.
-- Grain:   series, pollutant and run of consecutive years.
-- Rule:    it has `tonnes` or a `rate`, as a winner does: see calc.tonnes.
CREATE OR REPLACE VIEW calc.displaced AS
SELECT s.activity, s.series, d.pollutant, d.years, d.method, d.dimension, d.rate, d.tonnes
FROM calc.runs AS s
CROSS JOIN LATERAL unnest(s.displaced) AS d;

COMMENT ON VIEW calc.displaced IS 'What would win the measured years, but for their measurements.';
