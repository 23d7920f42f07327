-- Purpose: the factors of the input table that name each series, and the years in which each can apply.
-- Grain:   series and factor. `years` is where it meets all its `conditions`, and may be empty.
-- Rule:    the fuel must be equal, blank included: a factor per tonne of iron never meets tonnes of
--          coke. A blank plant, technology or abatement matches any. A factor of zero is a factor.
CREATE OR REPLACE VIEW engine.typed_factors AS
SELECT
    s.activity, s.series, s.stream, f.pollutant, f.factor_id, f.plant, f.technology, f.abatement, f.category,
    f.period, f.tier, f.source_type, f.factor, f.factor_unit, f.reference, f.dimension, f.base_pollutant, f.rate,
    f.source_id, f.source_row, met.unit_fits,
    engine.rank(f.source_type, f.plant, f.abatement, f.technology, f.distance, f.tier) AS rank,
    s.years * f.period * met.technique_in_place * base.years_if(met.unit_fits) AS years,
    ARRAY[
        (f.period, 'it is for another period'),
        (met.technique_in_place, format('the abatement %s is not in place', f.abatement)),
        (base.years_if(met.unit_fits), format('its unit needs the stream in %s, which is not known', f.dimension))
    ]::engine.condition[] AS conditions
FROM engine.series_by_plant AS s
INNER JOIN engine.activity_factors AS f
    ON
        s.activity = f.activity AND s.plant_or_blank = coalesce(f.plant, '')
        AND coalesce(s.fuel, '') = coalesce(f.fuel, '') AND base.covers(f.technology, s.technology)
LEFT JOIN engine.abatement AS a
    ON (s.activity, s.series, f.pollutant, f.abatement) = (a.activity, a.series, a.pollutant, a.technique)
CROSS JOIN
    LATERAL (
        SELECT
            coalesce(a.years, base.years_if(f.abatement IS NULL)) AS technique_in_place,
            f.base_pollutant IS NOT NULL OR f.dimension = any(s.dimensions) AS unit_fits
    ) AS met;
