-- Purpose: a fuel given in both mass and energy implies an impossible calorific value.
-- Grain:   stream and year.
-- Rule:    see review.possible_calorific_values. Whatever is estimated for the stream is counted as affected.
CREATE OR REPLACE VIEW checks.calorific_value AS
WITH given AS (
    SELECT
        mass.activity, mass.plant, mass.stream, mass.province, mass.technology, mass.fuel,
        mass.year::integer AS year, mass.value * in_tonnes.scale AS tonnes, energy.value * in_gj.scale AS gj
    FROM input.activity_data AS mass
    INNER JOIN input.activity_data AS energy ON (mass.stream, mass.year) = (energy.stream, energy.year)
    INNER JOIN ref.units AS in_tonnes ON mass.unit = in_tonnes.unit
    INNER JOIN ref.units AS in_gj ON energy.unit = in_gj.unit
    WHERE mass.dimension = 'mass' AND energy.dimension = 'energy' AND mass.fuel IS NOT NULL
)

SELECT
    'error' AS severity,
    g.activity, g.plant, g.year, NULL::text AS pollutant,
    format(
        '%s is given as %s t and %s GJ, a calorific value of %s GJ/t; for a %s fuel it lies '
        || 'between %s and %s',
        base.stream_text(g.province, g.technology, g.fuel), base.figure_text(g.tonnes), base.figure_text(g.gj),
        coalesce(round((g.gj / nullif(g.tonnes, 0))::numeric, 2)::text, 'infinite'), bounds.fuel_group,
        bounds.low, bounds.high
    ) AS message,
    NULL::text AS figures,
    review.affected_emissions(g.activity, ARRAY[g.stream], base.years_between(g.year, g.year), estimates_only => TRUE)
        AS affected
FROM given AS g
INNER JOIN review.possible_calorific_values AS bounds ON g.fuel = bounds.fuel
WHERE g.gj NOT BETWEEN bounds.low * g.tonnes AND bounds.high * g.tonnes;

COMMENT ON VIEW checks.calorific_value IS
'Error. A fuel given in t and in GJ, with an impossible calorific value between them.';
