-- Purpose: the measured years that can lend a series their factor, and the two limits on that.
-- Grain:   series, pollutant and reference year.
-- Rule:    the stream was measured at a plant, in a year that is not unrepresentative, with activity
--          above zero. The two are compared in the series' most preferred dimension that the
--          reference year has too: for fuel, energy if both have it, otherwise mass. A stream that
--          got no share of its stack was not measured as zero, and lends nothing. A year in which a
--          partly biogenic fuel was not split serves both portions.
--          `comparable` is the years for which its quantity is at least reference_min_share of
--          theirs. It is `plausible` unless the measurement is over reference_max_ratio times what
--          its streams would emit by their best factors. A figure that is just on a limit passes.
CREATE OR REPLACE VIEW calc.reference_years AS
SELECT
    s.activity, s.series, s.stream, s.years, m.pollutant, m.year AS reference_year,
    m.measurement_id, m.reference, m.tonnes, shared.dimension, compared.amount,
    calc.years_up_to(
        s, shared.dimension,
        compared.amount / m.fraction * s.fraction / nullif(limits.reference_min_share, 0) * (1 + 1e-12)
    ) AS comparable,
    (m.times_expected > limits.reference_max_ratio * (1 + 1e-12)) IS NOT TRUE AS plausible,
    m.times_expected
FROM calc.measured AS m
INNER JOIN calc.series AS s
    ON
        (m.activity, m.data_stream) = (s.activity, s.data_stream)
        AND (m.stream = s.stream OR (m.fraction = 1 AND m.scope = 'total'))
CROSS JOIN LATERAL (SELECT calc.shared_dimension(s, m) AS dimension) AS shared
CROSS JOIN LATERAL (SELECT calc.measured_quantity(m, shared.dimension) AS amount) AS compared
CROSS JOIN
    LATERAL (
        SELECT
            (SELECT reference_min_share FROM calc.method_settings),
            (SELECT reference_max_ratio FROM calc.method_settings)
    ) AS limits
WHERE m.method = 'measured' AND m.quality <> 'unrepresentative' AND compared.amount > 0 AND m.share > 0;

COMMENT ON VIEW calc.reference_years IS 'The measured years from which a series can take a factor.';
