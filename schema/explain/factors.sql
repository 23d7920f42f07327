-- Purpose: why each factor of a stream's fuel did or did not apply in a year.
-- Grain:   series, year and factor, typed or by mass balance.
-- Rule:    `obstacle` is NULL for a factor that competed. Factors of other plants and other
--          technologies are not listed, nor those of other periods where a sister period applies.
CREATE OR REPLACE VIEW calc.explained_factors AS
WITH typed AS (
    SELECT
        y.activity, y.series, y.year, f.pollutant, f.factor_id, f.base_pollutant, f.abatement,
        calc.rank(f.source_type, f.plant, f.abatement, f.technology, f.distance, f.tier) AS rank,
        f.period @> y.year AS in_period,
        concat_ws(
            ', ', format('%s %s (%s %s)', calc.shown(f.factor), f.factor_unit, f.tier, f.source_type),
            'plant ' || f.plant, f.technology, 'with ' || f.abatement, 'category ' || f.category,
            calc.shown_years(f.period)
        ) AS detail,
        CASE
            WHEN NOT f.period @> y.year THEN 'it is for another period'
            WHEN f.abatement IS NOT NULL AND a.technique IS NULL
                THEN format('the abatement %s is not in place', f.abatement)
            WHEN f.dimension <> all(y.dimensions)
                THEN format('its unit needs the stream in %s, which is not known', f.dimension)
        END AS obstacle
    FROM calc.series_years AS y
    INNER JOIN calc.activity_factors AS f
        ON
            y.activity = f.activity AND coalesce(y.fuel, '') = coalesce(f.fuel, '')
            AND calc.covers(f.plant, y.plant) AND calc.covers(f.technology, y.technology)
    LEFT JOIN calc.abatement AS a
        ON
            (y.activity, y.series, f.pollutant, f.abatement)
            = (a.activity, a.series, a.pollutant, a.technique)
            AND a.years @> y.year
)

SELECT
    activity, series, year, pollutant, 'factors' AS input_table, factor_id AS input_id, rank,
    base_pollutant, 'factor ' || detail AS detail, obstacle, NOT in_period AS is_routine
FROM (
    SELECT
        *,  -- a sister differs in its period, and perhaps in the last digit of its rank: the tier
        bool_or(in_period) OVER (PARTITION BY activity, series, year, pollutant, rank / 10, abatement)
            AS sister_applies
    FROM typed
) AS placed
WHERE in_period OR NOT sister_applies
UNION ALL
SELECT
    y.activity, y.series, y.year, b.pollutant, 'fuel_properties', b.input_id, b.rank, NULL,
    format('mass balance, %s kg/t (%s %s)', calc.shown(b.rate * 1000), b.tier, b.source_type),
    CASE
        WHEN NOT b.years @> y.year THEN 'a factor names a technique that is in place and has no efficiency'
    END,
    FALSE
FROM calc.series_years AS y
INNER JOIN calc.mass_balances AS b ON (y.activity, y.series) = (b.activity, b.series)
WHERE b.years @> y.year OR b.years_given_up @> y.year
UNION ALL
SELECT
    y.activity, y.series, y.year, CASE p.property WHEN 'carbon_pct' THEN 'CO2' ELSE 'SOx' END,
    'fuel_properties', p.input_id, calc.rank_of('default factor'), NULL,
    format('mass balance on %s = %s', p.property, calc.shown(p.value)),
    'the activity does not burn its fuel (see burns_fuel)', FALSE
FROM calc.series_years AS y
INNER JOIN calc.fuel_properties AS p ON (y.activity, y.data_stream) = (p.activity, p.stream)
WHERE p.property IN ('carbon_pct', 'sulphur_pct') AND p.years @> y.year AND NOT calc.burns_fuel(y.activity);

COMMENT ON VIEW calc.explained_factors IS 'Each factor that a stream might have used, and its obstacle.';
