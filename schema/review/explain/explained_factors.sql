-- Purpose: the factors and mass balances of each stream, in words, with the method's reason against each.
-- Grain:   series and factor or analysis, for one activity and year.
-- Rule:    a factor of another period is routine. It is left out where a factor that is alike in all but
--          its period and tier applies.
CREATE OR REPLACE FUNCTION review.explained_factors(of_activity text, in_year integer)
RETURNS SETOF review.explained_candidate
LANGUAGE sql STABLE
AS $$
    WITH typed AS (
        SELECT
            *,
            bool_or(period @> in_year) OVER (
                PARTITION BY series, pollutant, plant, technology, abatement, category, replace(source_type, 'CR', 'D')
            ) AS has_this_period
        FROM engine.typed_factors
        WHERE activity = of_activity
    ),
    factors AS (
        SELECT
            series, pollutant, 'factors' AS input_table, factor_id AS input_id, rank, base_pollutant,
            concat_ws(
                ', ', format('factor %s %s (%s %s)', base.figure_text(factor), factor_unit, tier, source_type),
                'plant ' || plant, technology, 'with ' || abatement, 'category ' || category,
                base.period_text(lower(period), upper(period) - 1)
            ) AS detail,
            review.first_obstacle(conditions, in_year) AS obstacle, NOT period @> in_year AS is_routine,
            FALSE AS is_on_line, reference, source_id, source_row
        FROM typed
        WHERE period @> in_year OR NOT has_this_period
        UNION ALL
        SELECT
            b.series, b.pollutant, 'fuel_properties' AS input_table, b.input_id, b.rank, NULL AS base_pollutant,
            format('mass balance, %s kg/t (%s %s)', base.figure_text(b.rate * 1000), b.tier, b.source_type) AS detail,
            review.first_obstacle(b.conditions, in_year) AS obstacle, FALSE AS is_routine,
            FALSE AS is_on_line, analysis.reference, analysis.source_id, analysis.source_row
        FROM engine.mass_balances AS b
        INNER JOIN input.fuel_properties AS analysis ON b.input_id = analysis.id
        WHERE b.activity = of_activity AND b.period @> in_year
    )
    SELECT * FROM factors
    WHERE series IN (SELECT series FROM engine.series WHERE activity = of_activity AND years @> in_year);
$$;
