-- Purpose: the factors that each activity may use.
-- Grain:   activity and factor.
-- Rule:    a factor that names a category serves every activity at or under that code: in the CRF
--          tree for a greenhouse gas, in the NFR tree otherwise. But a default for a stationary
--          category does not reach the mobile sources under it: an excavator is no boiler.
--          `distance` is 0 for the activity's own factor, 1 for its category's, 2 for the parent's.
--          Imported estimates take no factor.
CREATE OR REPLACE VIEW engine.activity_factors AS
WITH served AS (
    SELECT activity AS served, 0 AS distance, f.*
    FROM input.factors AS f
    WHERE activity IS NOT NULL
    UNION ALL
    SELECT a.activity AS served, above.distance::integer AS distance, f.*
    FROM input.activities AS a
    CROSS JOIN
        LATERAL (
            VALUES ('CRF', base.lineage('CRF', a.crf)), ('NFR', base.lineage('NFR', a.nfr))
        ) AS own (convention, lineage)
    CROSS JOIN LATERAL unnest(own.lineage) WITH ORDINALITY AS above (category, distance)
    CROSS JOIN LATERAL engine.category_factors(own.convention, above.category) AS f
    WHERE
        NOT a.stand_in
        AND CASE
            WHEN f.source_type IN ('D', 'CR') AND base.is_mobile(own.lineage)
                THEN base.is_mobile(base.lineage(own.convention, above.category))
            ELSE TRUE
        END
)

SELECT
    f.served AS activity, f.id AS factor_id, f.category, f.distance, f.plant, f.technology, f.fuel,
    f.abatement, f.pollutant, base.years_between(f.from_year, f.to_year) AS period,
    f.value::double precision AS factor, f.unit AS factor_unit, f.tier::text AS tier,
    f.source_type::text AS source_type, f.reference,
    u.dimension, u.base_pollutant, f.value * u.scale AS rate, f.source_id, f.source_row
FROM served AS f
INNER JOIN ref.factor_units AS u ON f.unit = u.unit
WHERE f.value IS NOT NULL;
