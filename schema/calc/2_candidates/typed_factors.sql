-- Purpose: the typed factors that fit each series.
-- Grain:   series and factor; `years` is where the factor can apply.
-- Rule:    the fuel must be equal, blank included: a factor per tonne of iron never meets tonnes of
--          coke. A blank plant, technology or abatement matches any. The stream must have a
--          quantity that the unit can use. A factor of zero is a factor. One per unit of activity
--          that names neither a plant nor a technique is `unabated`.
CREATE OR REPLACE VIEW calc.typed_factors AS
SELECT
    s.activity, s.series, f.pollutant, f.factor_id, f.abatement, f.tier, f.source_type, f.factor,
    f.factor_unit, f.reference, f.dimension, f.base_pollutant, f.rate,
    calc.rank(f.source_type, f.plant, f.abatement, f.technology, f.distance, f.tier) AS rank,
    CASE
        WHEN f.abatement IS NULL THEN s.years * f.period
        ELSE s.years * f.period * a.years
    END AS years,
    s.stream,
    f.plant IS NULL AND f.abatement IS NULL AND f.base_pollutant IS NULL AS unabated
FROM calc.series_by_plant AS s
INNER JOIN calc.activity_factors AS f
    ON
        s.activity = f.activity AND s.plant_or_blank = coalesce(f.plant, '')
        AND coalesce(s.fuel, '') = coalesce(f.fuel, '') AND calc.covers(f.technology, s.technology)
LEFT JOIN calc.abatement AS a
    ON
        (s.activity, s.series, f.pollutant, f.abatement)
        = (a.activity, a.series, a.pollutant, a.technique)
WHERE
    (f.base_pollutant IS NOT NULL OR f.dimension = any(s.dimensions))
    AND (f.abatement IS NULL OR a.technique IS NOT NULL);

COMMENT ON VIEW calc.typed_factors IS 'The typed factors that fit each series.';
