-- Purpose: step 3 of the fallback: a stream's measured emission per unit of activity, lent to its
--          other years.
-- Grain:   series, pollutant and factor, for one activity; `years` is where that factor serves.
-- Rule:    that of the nearer neighbour (calc.neighbours); on a tie, the earlier. Where the setting
--          or a rule asks to interpolate, and there are two neighbours, the straight line between
--          their factors. Where a rule names a year, that one serves, whatever the abatement and
--          the two limits, and no other does.
-- Source:  the methodology sheets of Spain's inventory (see seeds/spain), for the nearest year.
CREATE OR REPLACE FUNCTION calc.implicit_factors(of_activity text, pollutants text[] = NULL)
RETURNS TABLE (
    series bigint, pollutant text, years int4multirange, reference_year integer, measurement_id bigint,
    reference text, dimension text, rate double precision
)
LANGUAGE sql STABLE
AS $$
    WITH rules AS (
        SELECT * FROM calc.implicit_rules WHERE activity = of_activity AND calc.is_among(pollutant, pollutants)
    ),

    ruled AS (
        SELECT
            series, pollutant, range_agg(years) FILTER (WHERE interpolate) AS to_interpolate,
            range_agg(years) FILTER (WHERE NOT interpolate) AS otherwise
        FROM rules
        GROUP BY series, pollutant
    ),

    open AS (
        SELECT
            n.*, ((earlier).year + (later).year) / 2 AS half_way, r.otherwise,
            CASE
                WHEN (earlier).year + (later).year IS NULL THEN NULL
                WHEN (SELECT interpolate FROM calc.method_settings) THEN '{(,)}'
                ELSE r.to_interpolate
            END AS on_the_line
        FROM calc.neighbours(of_activity, pollutants) AS n
        LEFT JOIN ruled AS r USING (series, pollutant)
    ),

    nearer AS (
        SELECT
            series, pollutant, first_year, least(last_year, half_way) AS last_year, earlier AS lent,
            otherwise, on_the_line
        FROM open
        UNION ALL
        SELECT series, pollutant, greatest(first_year, half_way + 1), last_year, later, otherwise, on_the_line
        FROM open
    )

    SELECT
        series, pollutant,
        calc.without(calc.without(calc.years_between(first_year, last_year), otherwise), on_the_line), (lent).*
    FROM nearer
    WHERE (lent).year IS NOT NULL AND first_year <= last_year
    UNION ALL
    SELECT
        o.series, o.pollutant, calc.years_between(year, year),
        CASE WHEN year <= half_way THEN (earlier).year ELSE (later).year END,
        CASE WHEN year <= half_way THEN (earlier).measurement_id ELSE (later).measurement_id END,
        format('Interpolated between %s and %s', (earlier).year, (later).year), (earlier).dimension,
        (
            (earlier).rate * ((later).year - year)
            + (later).rate * (year - (earlier).year)
            * coalesce(calc.conversion(s, year, (earlier).dimension, (later).dimension), 0)
        ) / ((later).year - (earlier).year)
    FROM open AS o
    INNER JOIN calc.series AS s ON s.activity = of_activity AND o.series = s.series
    CROSS JOIN LATERAL generate_series(first_year, last_year) AS year
    WHERE on_the_line IS NOT NULL AND calc.without(on_the_line, otherwise) @> year
    UNION ALL
    SELECT
        series, pollutant, rules.years - calc.years_between(reference_year, reference_year), reference_year,
        r.measurement_id, r.reference, r.dimension, r.tonnes / r.amount
    FROM rules
    INNER JOIN calc.reference_years AS r USING (series, pollutant, reference_year)
    WHERE r.activity = of_activity AND EXISTS (TABLE rules);
$$;

COMMENT ON FUNCTION calc.implicit_factors IS 'Plant-implicit factors, and the years that each serves.';
