-- Purpose: the two units of one quantity of fuel do not say the same.
-- Grain:   stream and year.
-- Rule:    one holds a key and the other a number, or they are over 15% from the calorific value in
--          force. One of them may have been corrected alone: each factor uses the unit that it needs.
CREATE OR REPLACE VIEW checks.units_disagree AS
SELECT
    'warning' AS severity, mass.activity, mass.plant, mass.year::integer AS year, NULL::text AS pollutant,
    format(
        '%s is given as %s %s and as %s %s, which disagree%s',
        base.stream_text(mass.province, mass.technology, mass.fuel),
        coalesce(base.figure_text(mass.value), mass.notation_key), mass.unit,
        coalesce(base.figure_text(energy.value), energy.notation_key), energy.unit,
        ' at ' || base.figure_text(ncv.value) || ' GJ/t'
    ) AS message,
    NULL::text AS figures,
    review.affected_emissions(
        mass.activity, ARRAY[mass.stream], base.years_between(mass.year, mass.year),
        part => least(abs(1 - mass.value * tonnes.scale * ncv.value / nullif(energy.value * gj.scale, 0)), 1),
        estimates_only => TRUE
    ) AS affected
FROM input.activity_data AS mass
INNER JOIN input.activity_data AS energy ON (mass.stream, mass.year) = (energy.stream, energy.year)
INNER JOIN ref.units AS tonnes ON mass.unit = tonnes.unit
INNER JOIN ref.units AS gj ON energy.unit = gj.unit
LEFT JOIN engine.fuel_properties AS ncv
    ON mass.stream = ncv.stream AND ncv.property = 'ncv_gj_per_t' AND ncv.years @> mass.year::integer
WHERE
    mass.dimension = 'mass' AND energy.dimension = 'energy'
    AND (
        num_nulls(mass.value, energy.value) = 1
        OR abs(energy.value * gj.scale - mass.value * tonnes.scale * ncv.value) > 0.15 * energy.value * gj.scale
    );

COMMENT ON VIEW checks.units_disagree IS
'Warning. t and GJ that disagree with the calorific value in force, or a key in only one of them.';
