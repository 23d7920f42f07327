-- Purpose: factors that follow from what a fuel is made of.
-- Grain:   series that is known in mass, pollutant and analysis. `years` is where it meets all its
--          `conditions`, within the `period` of the analysis.
-- Rule:    CO2 per tonne of fuel is carbon * 44/12 * oxidation. SOx is sulphur * 2, less what stays
--          in the ash. The source type is that of the carbon or sulphur figure. A balance cannot know
--          what a technique with no efficiency removes, so a factor that names that technique replaces it.
CREATE OR REPLACE VIEW engine.mass_balances AS
WITH balances AS (
    SELECT
        c.activity, c.stream, e.pollutant, c.source_type, c.reference, c.input_id,
        CASE e.pollutant
            WHEN 'CO2' THEN c.value / 100 * 44 / 12 * loss.value
            WHEN 'SOx' THEN c.value / 100 * 2 * ((100 - loss.value) / 100)
        END AS rate,
        c.years * loss.years AS period
    FROM engine.fuel_properties AS c
    INNER JOIN (
        VALUES ('CO2' COLLATE "C", 'carbon_pct', 'oxidation'), ('SOx', 'sulphur_pct', 'sulphur_retention_pct')
    ) AS e (pollutant, content, loss) ON c.property = e.content
    INNER JOIN engine.fuel_properties AS loss
        ON (c.activity, c.stream, e.loss) = (loss.activity, loss.stream, loss.property)
    WHERE c.years && loss.years
),

unmeasured_abatement AS (
    SELECT f.activity, f.series, f.pollutant, range_agg(f.years - coalesce(a.years_with_efficiency, '{}')) AS years
    FROM engine.typed_factors AS f
    INNER JOIN engine.abatement AS a
        ON (f.activity, f.series, f.pollutant, f.abatement) = (a.activity, a.series, a.pollutant, a.technique)
    WHERE f.abatement IS NOT NULL AND f.base_pollutant IS NULL
    GROUP BY f.activity, f.series, f.pollutant
)

SELECT
    s.activity, s.series, s.stream, b.pollutant, b.source_type, b.input_id, b.rate, own.plant, b.period,
    concat_ws(': ', 'Mass balance', b.reference) AS reference,
    CASE b.source_type WHEN 'D' THEN 'T1' ELSE 'T2' END AS tier,
    engine.rank(b.source_type, own.plant, abatement => NULL, technology => NULL, distance => 0, tier => 'T2')
    + engine.points('mass balance') AS rank,
    s.years * b.period * met.is_burned * met.abatement_is_known AS years,
    ARRAY[
        (met.is_burned, 'the activity does not burn its fuel (see burns_fuel)'),
        (met.abatement_is_known, 'a factor names a technique that is in place and has no efficiency')
    ]::engine.condition[] AS conditions
FROM balances AS b
INNER JOIN engine.series AS s ON (b.activity, b.stream) = (s.activity, s.data_stream)
LEFT JOIN unmeasured_abatement AS u ON (s.activity, s.series, b.pollutant) = (u.activity, u.series, u.pollutant)
CROSS JOIN LATERAL (SELECT CASE b.source_type WHEN 'PS' THEN s.plant END AS plant) AS own
CROSS JOIN
    LATERAL (
        SELECT
            base.years_if(base.burns_fuel(s.activity)) AS is_burned,
            base.years_without('{(,)}', u.years) AS abatement_is_known
    ) AS met
WHERE 'mass' = any(s.dimensions);
