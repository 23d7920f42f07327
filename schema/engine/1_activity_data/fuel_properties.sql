-- Purpose: the calorific value, density and composition of the fuel that each stream burns.
-- Grain:   fuel stream, property, and the input row that gives it; `years` is where that row wins.
-- Rule:    property by property, the plant's own analysis (PS) beats the national one (CS), which
--          beats an international default (D). Where no row says otherwise, all the carbon
--          burns and no sulphur stays in the ash.
CREATE OR REPLACE VIEW engine.fuel_properties AS
WITH streams AS (
    SELECT DISTINCT activity, stream, plant, fuel
    FROM input.activity_data
    WHERE fuel IS NOT NULL
),

offered AS (
    SELECT
        s.activity, s.stream, given.property, given.value, p.id, p.reference, p.source_type,
        p.years, p.priority
    FROM streams AS s
    CROSS JOIN
        LATERAL (
            SELECT
                id, reference, ncv_gj_per_t, density_kg_per_m3, carbon_pct, sulphur_pct, oxidation,
                sulphur_retention_pct, biogenic_pct, net_to_gross,
                base.years_between(from_year, to_year) AS years,
                CASE WHEN plant IS NOT NULL THEN 1 WHEN is_default THEN 3 ELSE 2 END AS priority,
                CASE WHEN plant IS NOT NULL THEN 'PS' WHEN is_default THEN 'D' ELSE 'CS' END
                    AS source_type
            FROM input.fuel_properties
            WHERE fuel = s.fuel AND (plant IS NULL OR plant = s.plant)
            UNION ALL
            SELECT NULL, NULL, NULL, NULL, NULL, NULL, 1, 0, NULL, NULL, '{(,)}', 4, 'D'
        ) AS p
    CROSS JOIN
        LATERAL (
            VALUES
            ('ncv_gj_per_t', p.ncv_gj_per_t::double precision),
            ('density_kg_per_m3', p.density_kg_per_m3),
            ('carbon_pct', p.carbon_pct),
            ('sulphur_pct', p.sulphur_pct),
            ('oxidation', p.oxidation),
            ('sulphur_retention_pct', p.sulphur_retention_pct),
            ('biogenic_pct', p.biogenic_pct),
            ('net_to_gross', p.net_to_gross)
        ) AS given (property, value)
    WHERE given.value IS NOT NULL
)

SELECT
    activity, stream, property, value, source_type, reference, id AS input_id,
    base.years_without(years, range_agg(years) OVER better) AS years
FROM offered
WINDOW better AS (
    PARTITION BY activity, stream, property ORDER BY priority
    GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);
