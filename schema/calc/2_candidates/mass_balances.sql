-- Purpose: factors that follow from what a fuel is made of.
-- Grain:   series, pollutant and analysis.
-- Rule:    CO2 per tonne of fuel is carbon * 44/12 * oxidation. SOx is sulphur * 2, less what stays
--          in the ash. The source type is that of the carbon or sulphur figure. The stream must be
--          known in mass, and the fuel must be burned. A balance cannot know what a technique with
--          no efficiency removes, so it gives way to a factor that names that technique.
CREATE OR REPLACE VIEW calc.mass_balances AS
WITH balances AS (
    SELECT
        c.activity, c.stream, e.pollutant, c.source_type, c.reference, c.input_id,
        CASE e.pollutant
            WHEN 'CO2' THEN c.value / 100 * 44 / 12 * loss.value
            WHEN 'SOx' THEN c.value / 100 * 2 * ((100 - loss.value) / 100)
        END AS rate,
        c.years * loss.years AS years
    FROM calc.fuel_properties AS c
    INNER JOIN (
        VALUES ('CO2' COLLATE "C", 'carbon_pct', 'oxidation'), ('SOx', 'sulphur_pct', 'sulphur_retention_pct')
    ) AS e (pollutant, content, loss) ON c.property = e.content
    INNER JOIN calc.fuel_properties AS loss
        ON (c.activity, c.stream, e.loss) = (loss.activity, loss.stream, loss.property)
    WHERE c.years && loss.years
),

unmeasured_abatement AS (
    SELECT f.activity, f.series, f.pollutant, range_agg(f.years - coalesce(a.years_with_efficiency, '{}')) AS years
    FROM calc.typed_factors AS f
    INNER JOIN calc.abatement AS a
        ON (f.activity, f.series, f.pollutant, f.abatement) = (a.activity, a.series, a.pollutant, a.technique)
    WHERE f.abatement IS NOT NULL AND f.base_pollutant IS NULL
    GROUP BY f.activity, f.series, f.pollutant
)

SELECT
    s.activity, s.series, b.pollutant, b.source_type, b.input_id, b.rate,
    concat_ws(': ', 'Mass balance', b.reference) AS reference,
    CASE b.source_type WHEN 'D' THEN 'T1' ELSE 'T2' END AS tier,
    calc.rank(b.source_type, CASE b.source_type WHEN 'PS' THEN s.plant END, NULL, NULL, 9, 'T2')
        AS rank,
    s.years * b.years - coalesce(u.years, '{}') AS years,
    s.stream,
    s.years * b.years * u.years AS years_given_up
FROM balances AS b
INNER JOIN calc.series AS s ON (b.activity, b.stream) = (s.activity, s.data_stream)
LEFT JOIN unmeasured_abatement AS u ON (s.activity, s.series, b.pollutant) = (u.activity, u.series, u.pollutant)
WHERE calc.is_known_in(s, 'mass') AND calc.burns_fuel(s.activity);

COMMENT ON VIEW calc.mass_balances IS 'CO2 and SOx factors from the analysis of the fuel.';
