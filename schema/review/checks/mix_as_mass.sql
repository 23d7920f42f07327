-- Purpose: a mix of gases is given as a plain mass, and is read as CO2 equivalents.
-- Grain:   activity (or a factor's category) and mix.
-- Rule:    a mix has no warming potential of its own, so the mass of the gases themselves would count
--          some thousand times too little. A unit that says CO2e settles it.
CREATE OR REPLACE VIEW checks.mix_as_mass AS
WITH plain AS (
    SELECT activity, NULL AS category, pollutant, base.years_between(year, year) AS years, value, unit
    FROM input.measurements
    WHERE pollutant LIKE '%-mix' AND NOT stated_as_co2e AND value <> 0 AND quality <> 'rejected'
    UNION ALL
    SELECT activity, category, pollutant, base.years_between(from_year, to_year), value, unit
    FROM input.factors
    WHERE pollutant LIKE '%-mix' AND NOT stated_as_co2e AND value <> 0 AND NOT starts_with(unit, '%')
),

grouped AS (
    SELECT
        activity, category, pollutant, range_agg(years) AS years, array_agg(unit) AS units,
        base.figure_text(sum(value::numeric)::double precision) AS figures
    FROM plain
    WHERE activity IS NULL OR activity NOT IN (SELECT activity FROM input.activities WHERE stand_in)
    GROUP BY activity, category, pollutant
),

in_doubt AS (
    SELECT t.activity, t.pollutant, array_agg(review.affected(t.pollutant, t.year, t.tonnes)) AS affected
    FROM engine.totals AS t
    INNER JOIN grouped AS g ON (t.activity, t.pollutant) = (g.activity, g.pollutant) AND g.years @> t.year
    WHERE t.activity = any(array(SELECT activity FROM grouped))
    GROUP BY t.activity, t.pollutant
)

SELECT
    'warning' AS severity,
    activity, NULL::text AS plant, lower(g.years) AS year, pollutant,
    format(
        '%s%s is given in plain %s (%s), and is taken as CO2 equivalents: add CO2e to the unit, or name the gases',
        pollutant, ' of ' || g.category, base.list_text(g.units), base.years_text(g.years)
    ) AS message,
    g.figures, g.years, s.affected
FROM grouped AS g
LEFT JOIN in_doubt AS s USING (activity, pollutant);

COMMENT ON VIEW checks.mix_as_mass IS 'Warning. A mix of gases in a unit that does not say CO2e.';
