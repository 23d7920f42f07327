-- Purpose: why each factor of a stream's fuel did or did not apply in a year.
-- Grain:   series and typed factor, for one activity and year.
-- Rule:    `obstacle` is NULL for a factor that competed. Factors of other plants and other
--          technologies are not listed, nor those of other periods where a sister period applies.
CREATE OR REPLACE FUNCTION calc.explained_factors(of_activity text, in_year integer)
RETURNS SETOF calc.explained_candidate
LANGUAGE sql STABLE
AS $$
    WITH placed AS (
        SELECT
            *,  -- a sister differs in its period, and perhaps in the last digit of its rank: the tier
            bool_or(period @> in_year) OVER (PARTITION BY pollutant, rank / 10, abatement, fuel, plant, technology)
                AS sister_applies
        FROM calc.activity_factors
        CROSS JOIN LATERAL (SELECT calc.rank(source_type, plant, abatement, technology, distance, tier)) AS r (rank)
        WHERE activity = of_activity
    ),

    factors AS MATERIALIZED (
        SELECT
            plant, technology, fuel, abatement, pollutant, factor_id, rank, dimension, base_pollutant,
            period @> in_year AS is_in_period, reference, source_id, source_row,
            concat_ws(
                ', ', format('factor %s %s (%s %s)', calc.shown(factor), factor_unit, tier, source_type),
                'plant ' || plant, technology, 'with ' || abatement, 'category ' || category,
                calc.shown_period(lower(period), upper(period) - 1)
            ) AS detail
        FROM placed
        WHERE period @> in_year OR NOT sister_applies
    )

    SELECT
        s.series, f.pollutant, 'factors', f.factor_id, f.rank, f.base_pollutant, f.detail,
        CASE
            WHEN NOT f.is_in_period THEN 'it is for another period'
            WHEN f.abatement IS NOT NULL AND a.technique IS NULL
                THEN format('the abatement %s is not in place', f.abatement)
            WHEN f.base_pollutant IS NULL AND f.dimension <> ALL(s.dimensions)
                THEN format('its unit needs the stream in %s, which is not known', f.dimension)
        END,
        NOT f.is_in_period, FALSE, f.reference, f.source_id, f.source_row
    FROM calc.series AS s
    INNER JOIN factors AS f
        ON
            coalesce(s.fuel, '') = coalesce(f.fuel, '')
            AND calc.covers(f.plant, s.plant) AND calc.covers(f.technology, s.technology)
    LEFT JOIN calc.abatement AS a
        ON
            (of_activity, s.series, f.pollutant, f.abatement) = (a.activity, a.series, a.pollutant, a.technique)
            AND a.years @> in_year
    WHERE s.activity = of_activity AND s.years @> in_year;
$$;

COMMENT ON FUNCTION calc.explained_factors IS 'Each factor that a stream might have used, and its obstacle.';
