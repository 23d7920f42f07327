-- Purpose: the measured years whose implied emission factor a plant's stream can use in other years.
-- Grain:   series, pollutant and reference year. `years` is where it meets all its `conditions`.
-- Rule:    the implied factor is the measured tonnes over that year's activity data. That is taken in a
--          dimension that both years have: energy first for a fuel, and mass first otherwise.
--          A waste with a biogenic_pct is two streams, each a `fraction` of it. Both can use a year in which
--          the waste was not split, and sizes are compared for the whole waste.
--          A figure that is just on a limit passes.
CREATE OR REPLACE VIEW engine.reference_years AS
SELECT
    s.activity, s.series, m.pollutant, m.year AS reference_year, m.measurement_id, m.tonnes, compared.amount,
    (m.year, m.measurement_id, m.reference, shared.dimension, m.tonnes / compared.amount)::engine.implied_factor
        AS implied,
    met.same_abatement * met.plausible * met.comparable_size AS years,
    ARRAY[
        (met.same_abatement, format('the %s measurement is under other abatement', m.year)),
        (met.plausible, format(
            'passed over, since it is %s times what the factors give (reference_max_ratio is %s)',
            base.figure_text(round(m.times_expected::numeric, 1)::float8), limits.max_ratio
        )),
        (met.comparable_size, format(
            'passed over, since its %s %s are too little beside this year''s (reference_min_share is %s)',
            base.figure_text(compared.amount), base.base_unit(shared.dimension), limits.min_share
        ))
    ]::engine.condition[] AS conditions
FROM engine.measured AS m
INNER JOIN engine.series AS s
    ON
        (m.activity, m.data_stream) = (s.activity, s.data_stream)
        AND (m.stream = s.stream OR (m.fraction = 1 AND m.scope = 'total'))
LEFT JOIN engine.abatement_regimes AS a
    ON (s.activity, s.stream, m.pollutant) = (a.activity, a.stream, a.pollutant) AND a.years @> m.year
CROSS JOIN LATERAL (SELECT engine.shared_dimension(s, m) AS dimension) AS shared
CROSS JOIN LATERAL (SELECT engine.measured_quantity(m, shared.dimension) AS amount) AS compared
CROSS JOIN (
    SELECT
        (SELECT reference_min_share FROM engine.method_settings) AS min_share,
        (SELECT reference_max_ratio FROM engine.method_settings) AS max_ratio
) AS limits
CROSS JOIN
    LATERAL (
        SELECT
            coalesce(a.years, base.years_if(TRUE)) AS same_abatement,
            base.years_if((m.times_expected > limits.max_ratio * (1 + 1e-12)) IS NOT TRUE) AS plausible,
            engine.years_up_to(
                s, shared.dimension,
                compared.amount / m.fraction * s.fraction / nullif(limits.min_share, 0) * (1 + 1e-12)
            ) AS comparable_size
    ) AS met
WHERE m.method = 'measured' AND engine.why_no_reference(m.quality, m.year, compared.amount, m.share) IS NULL;
