-- Purpose: a fuel property is one that the fuel cannot have: a unit has slipped.
-- Grain:   row of fuel_properties and property.
-- Rule:    for the calorific value, see review.possible_calorific_values. A gas weighs 0.05 to 3 kg/m3
--          (natural gas, liquefied, 400 to 500), and anything else 50 to 2,500. A gas is a fuel of
--          the group gaseous, or one whose code ends in "gas"; a fuel whose name only hints at a gas,
--          such as LPG, may be either. Carbon of up to 1% is a fraction written as a percentage.
CREATE OR REPLACE VIEW checks.impossible_fuel_property AS
WITH fuels AS (
    SELECT
        f.fuel, ncv.low, ncv.high, f.fuel_group = 'gaseous' AS may_be_liquefied,
        f.fuel_group = 'gaseous' OR f.fuel ~* 'gas$' AS is_gas,
        concat_ws(' ', f.fuel, f.name) ~* '\m(gas|gases|\w+ane)\M'
        AND concat_ws(' ', f.fuel, f.name) !~* 'oil|liquids' AS may_be_gas
    FROM ref.fuels AS f
    INNER JOIN review.possible_calorific_values AS ncv ON f.fuel = ncv.fuel
),

impossible AS (
    SELECT p.id, p.fuel, p.plant, p.from_year, p.to_year, given.*
    FROM input.fuel_properties AS p
    INNER JOIN fuels AS f ON p.fuel = f.fuel
    CROSS JOIN
        LATERAL (
            VALUES
            (
                'ncv_gj_per_t', p.ncv_gj_per_t::double precision, format('%s to %s', f.low, f.high),
                p.ncv_gj_per_t BETWEEN f.low AND f.high
            ),
            (
                'density_kg_per_m3', p.density_kg_per_m3, CASE WHEN f.is_gas THEN '0.05 to 3' ELSE '50 to 2500' END,
                (p.density_kg_per_m3 BETWEEN 0.05 AND 3 AND (f.is_gas OR f.may_be_gas))
                OR (p.density_kg_per_m3 BETWEEN 400 AND 500 AND f.may_be_liquefied)
                OR (p.density_kg_per_m3 BETWEEN 50 AND 2500 AND NOT f.is_gas)
            ),
            ('carbon_pct', p.carbon_pct, 'over 1', p.carbon_pct = 0 OR p.carbon_pct > 1)
        ) AS given (property, value, expected, possible)
    WHERE given.value IS NOT NULL AND NOT given.possible
),

used AS (
    SELECT
        input_id AS id, property, activity,
        review.affected_emissions(activity, array_agg(stream), range_agg(years), estimates_only => TRUE) AS affected
    FROM engine.fuel_properties
    WHERE EXISTS (SELECT FROM impossible) AND (input_id, property) IN (SELECT id, property FROM impossible)
    GROUP BY input_id, property, activity
),

users AS (
    SELECT id, property, base.sole_value(array_agg(activity)) AS activity, base.all_of(affected) AS affected
    FROM used
    GROUP BY id, property
)

SELECT
    'error' AS severity,
    u.activity, i.plant, i.from_year::integer AS year, NULL::text AS pollutant,
    format(
        '%s of %s is %s (%s), and can only be %s: is the unit wrong?',
        i.property, i.fuel, base.figure_text(i.value), base.years_text(base.years_between(i.from_year, i.to_year)),
        i.expected
    ) AS message,
    NULL::text AS figures,
    base.years_between(i.from_year, i.to_year) AS years, u.affected
FROM impossible AS i
LEFT JOIN users AS u USING (id, property);

COMMENT ON VIEW checks.impossible_fuel_property IS
'Error. A calorific value, density or carbon content that the fuel cannot have.';
