-- Purpose: the measured years that lend no factor, and why.
-- Grain:   series, pollutant, measured year and reason; `years` is those that it is not lent to.
-- Rule:    `unrepresentative` by its quality, `implausible` by reference_max_ratio, or `too small`
--          by reference_min_share: see calc.reference_years. A rule that names the year overrides
--          the last two.
CREATE OR REPLACE VIEW calc.passed_over AS
SELECT
    activity, series, pollutant, reference_year, measurement_id,
    CASE WHEN plausible THEN 'too small' ELSE 'implausible' END AS reason,
    CASE WHEN plausible THEN years - comparable ELSE years END AS years
FROM calc.reference_years
WHERE NOT plausible OR comparable <> years
UNION ALL
SELECT s.activity, s.series, m.pollutant, m.year, m.measurement_id, 'unrepresentative', s.years
FROM calc.measured AS m
INNER JOIN calc.series AS s ON (m.activity, m.stream) = (s.activity, s.stream)
WHERE m.quality = 'unrepresentative';

COMMENT ON VIEW calc.passed_over IS 'The measured years that lend no factor, with the reason.';
