-- Purpose: the methods and the types of factor that the fallback really used for the greenhouse gases.
-- Grain:   category or parent, family of gases, method and type; `years` is where it used them.
-- Rule:    an outside total with no tier counts by its source type, but PS is no method: a plant-specific
--          figure is tier 3. `imported` is true for an imported estimate.
CREATE OR REPLACE VIEW calc.methods_used AS
WITH own AS (
    SELECT
        calc.reported_in(a.crf, r.pollutant, r.fuel_group) AS crf, p.family, a.stand_in AS imported,
        coalesce(r.tier, replace(r.source_type, 'PS', 'T3')) AS method, r.source_type,
        range_agg(input.period(r.first_year, r.last_year)) AS years
    FROM calc.gas_runs AS r
    INNER JOIN ref.pollutants AS p ON r.pollutant = p.pollutant
    INNER JOIN calc.reported_activities AS a ON r.activity = a.activity
    GROUP BY calc.reported_in(a.crf, r.pollutant, r.fuel_group), p.family, a.stand_in, method, r.source_type
)

SELECT t.ancestor AS crf, own.family, own.imported, own.method, own.source_type, range_agg(own.years) AS years
FROM own
INNER JOIN calc.category_tree AS t ON own.crf = t.category AND t.convention = 'CRF'
GROUP BY t.ancestor, own.family, own.imported, own.method, own.source_type;

COMMENT ON VIEW calc.methods_used IS 'The tiers and source types under each CRF category, with their years.';
