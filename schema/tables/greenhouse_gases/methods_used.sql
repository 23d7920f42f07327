-- Purpose: the methods and the types of factor that the fallback really used for the greenhouse gases.
-- Grain:   category or parent, family of gases, method and type; `years` is where it used them.
-- Rule:    an outside total with no tier counts by its source type, but PS is no method: a plant-specific
--          figure is tier 3. `imported` is true for an imported estimate.
CREATE OR REPLACE VIEW tables.methods_used AS
WITH own AS (
    SELECT
        engine.reported_in(a.crf, r.pollutant, r.fuel_group) AS crf, p.family, a.stand_in AS imported,
        coalesce(r.tier, replace(r.source_type, 'PS', 'T3')) AS tier_or_type, r.source_type,
        range_agg(input.period(r.first_year, r.last_year)) AS years
    FROM engine.runs AS r
    INNER JOIN ref.pollutants AS p ON r.pollutant = p.pollutant AND p.convention = 'CRF'
    INNER JOIN base.reported_activities AS a ON r.activity = a.activity
    GROUP BY engine.reported_in(a.crf, r.pollutant, r.fuel_group), p.family, a.stand_in, tier_or_type, r.source_type
)

SELECT
    t.ancestor AS crf, own.family, own.imported, own.tier_or_type AS method, own.source_type,
    range_agg(own.years) AS years
FROM own
INNER JOIN base.category_tree AS t ON own.crf = t.category AND t.convention = 'CRF'
GROUP BY t.ancestor, own.family, own.imported, own.tier_or_type, own.source_type;
