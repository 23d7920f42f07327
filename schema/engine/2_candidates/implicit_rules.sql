-- Purpose: the years in which a rule, and not the setting, says how an implicit factor is found.
-- Grain:   series, pollutant and rule; `years` is where that rule is in force.
-- Rule:    a rule that names the plant beats one that does not. It names a reference year, asks to
--          interpolate, or with neither switches implicit factors off. `obstacle` is why the nearest
--          reference year does not serve.
CREATE OR REPLACE VIEW engine.implicit_rules AS
SELECT
    s.activity, s.series, r.pollutant, r.reference_year::integer AS reference_year, r.id AS rule_id,
    s.years * base.years_between(r.from_year, r.to_year)
    - coalesce(range_agg(input.period(r.from_year, r.to_year)) OVER better, '{}') AS years,
    r.interpolate,
    CASE
        WHEN r.reference_year IS NOT NULL THEN format('a rule names %s instead', r.reference_year)
        WHEN NOT r.interpolate THEN 'a rule switches implicit factors off'
    END AS obstacle
FROM input.implicit_rules AS r
INNER JOIN engine.series AS s ON r.activity = s.activity AND base.covers(r.plant, s.plant)
WHERE s.plant IS NOT NULL AND s.dimension IS NOT NULL
WINDOW better AS (
    PARTITION BY s.activity, s.series, r.pollutant ORDER BY r.plant IS NULL
    GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);
