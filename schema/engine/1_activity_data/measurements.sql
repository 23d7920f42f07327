-- Purpose: the measurements that count, in tonnes.
-- Grain:   measurement that has a value and is not rejected. Zero is a value.
-- Rule:    a plant's is `measured`, T3 and PS. A row with no plant is a total from outside, and is
--          `reported`. A tier or source type on the row stands. A row with no activity is the whole
--          site. A concentration is multiplied by the flow and the hours. A figure under the
--          detection limit is half of that limit.
CREATE OR REPLACE VIEW engine.measurements AS
SELECT
    m.id AS measurement_id, m.activity, m.plant, m.technology, m.fuel, m.year::integer AS year,
    m.pollutant,
    m.value * CASE WHEN m.below_limit THEN 0.5 ELSE 1 END::float8 * CASE
        WHEN m.hours IS NULL THEN mass.scale
        ELSE (SELECT scale FROM ref.factor_units WHERE unit = m.unit) * m.flow_nm3_per_h * m.hours
    END AS tonnes,
    m.reference,
    CASE WHEN m.plant IS NULL THEN 'reported' ELSE 'measured' END AS method,
    coalesce(m.tier::text, CASE WHEN m.plant IS NOT NULL THEN 'T3' END) AS tier,
    coalesce(m.source_type::text, CASE WHEN m.plant IS NULL THEN 'OTH' ELSE 'PS' END) AS source_type,
    m.quality, m.scope, m.includes_plants
FROM input.measurements AS m
LEFT JOIN ref.units AS mass ON m.unit = mass.unit
WHERE m.quality <> 'rejected' AND m.value IS NOT NULL;
