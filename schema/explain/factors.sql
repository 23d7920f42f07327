-- Purpose: why each factor of a stream's fuel did or did not apply in a year.
-- Grain:   series and factor, typed or by mass balance, for one activity and year.
-- Rule:    `obstacle` is NULL for a factor that competed. Factors of other plants and other
--          technologies are not listed, nor those of other periods where a sister period applies.
CREATE OR REPLACE FUNCTION calc.explained_factors(of_activity text, in_year integer)
RETURNS TABLE (
    series bigint, pollutant text, input_table text, input_id bigint, rank integer, base_pollutant text,
    detail text, obstacle text, is_routine boolean
)
LANGUAGE sql STABLE
AS $$
    WITH streams AS (
        SELECT * FROM calc.series WHERE activity = of_activity AND years @> in_year
    ),

    factors AS MATERIALIZED (
        SELECT
            *,
            concat_ws(
                ', ', format('factor %s %s (%s %s)', calc.shown(factor), factor_unit, tier, source_type),
                'plant ' || plant, technology, 'with ' || abatement, 'category ' || category, calc.shown_years(period)
            ) AS detail
        FROM (
            SELECT
                *,  -- a sister differs in its period, and perhaps in the last digit of its rank: the tier
                bool_or(period @> in_year) OVER (PARTITION BY pollutant, rank / 10, abatement, fuel, plant, technology)
                    AS sister_applies
            FROM calc.activity_factors
            CROSS JOIN LATERAL (SELECT calc.rank(source_type, plant, abatement, technology, distance, tier)) AS r (rank)
            WHERE activity = of_activity
        ) AS placed
        WHERE period @> in_year OR NOT sister_applies
    )

    SELECT
        s.series, f.pollutant, 'factors', f.factor_id, f.rank, f.base_pollutant, f.detail,
        CASE
            WHEN NOT f.period @> in_year THEN 'it is for another period'
            WHEN f.abatement IS NOT NULL AND a.technique IS NULL
                THEN format('the abatement %s is not in place', f.abatement)
            WHEN f.dimension <> ALL(s.dimensions)
                THEN format('its unit needs the stream in %s, which is not known', f.dimension)
        END,
        NOT f.period @> in_year
    FROM streams AS s
    INNER JOIN factors AS f
        ON
            coalesce(s.fuel, '') = coalesce(f.fuel, '')
            AND calc.covers(f.plant, s.plant) AND calc.covers(f.technology, s.technology)
    LEFT JOIN calc.abatement AS a
        ON
            (of_activity, s.series, f.pollutant, f.abatement) = (a.activity, a.series, a.pollutant, a.technique)
            AND a.years @> in_year
    UNION ALL
    SELECT
        series, pollutant, 'fuel_properties', input_id, rank, NULL,
        format('mass balance, %s kg/t (%s %s)', calc.shown(rate * 1000), tier, source_type),
        CASE WHEN NOT years @> in_year THEN 'a factor names a technique that is in place and has no efficiency' END,
        FALSE
    FROM store.mass_balances(of_activity)
    WHERE years @> in_year OR years_given_up @> in_year
    UNION ALL
    SELECT
        s.series, CASE p.property WHEN 'carbon_pct' THEN 'CO2' ELSE 'SOx' END,
        'fuel_properties', p.input_id, calc.rank_of('default factor'), NULL,
        format('mass balance on %s = %s', p.property, calc.shown(p.value)),
        'the activity does not burn its fuel (see burns_fuel)', FALSE
    FROM streams AS s
    INNER JOIN calc.fuel_properties AS p ON (of_activity, s.data_stream) = (p.activity, p.stream)
    WHERE p.property IN ('carbon_pct', 'sulphur_pct') AND p.years @> in_year AND NOT calc.burns_fuel(of_activity);
$$;

COMMENT ON FUNCTION calc.explained_factors IS 'Each factor that a stream might have used, and its obstacle.';
