-- Purpose: the years in which a rule, and not the setting, says how an implicit factor is found.
-- Grain:   series, pollutant and rule; `years` is where that rule is in force.
-- Rule:    a rule that names the plant beats one that does not. It names a reference year, asks to
--          interpolate, or with neither switches implicit factors off.
CREATE OR REPLACE VIEW calc.implicit_rules AS
SELECT
    s.activity, s.series, r.pollutant, r.reference_year::integer AS reference_year, r.id AS rule_id,
    s.years * calc.years_between(r.from_year, r.to_year)
    - coalesce(range_agg(input.period(r.from_year, r.to_year)) OVER better, '{}') AS years,
    r.interpolate
FROM input.implicit_rules AS r
INNER JOIN calc.series AS s ON r.activity = s.activity AND calc.covers(r.plant, s.plant)
WHERE s.plant IS NOT NULL AND calc.preferred_dimension(s) IS NOT NULL
WINDOW better AS (
    PARTITION BY s.activity, s.series, r.pollutant ORDER BY r.plant IS NULL
    GROUPS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
);

COMMENT ON VIEW calc.implicit_rules IS 'The rule on reference years that is in force for a series.';
