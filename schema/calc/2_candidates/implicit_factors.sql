-- Purpose: step 3 of the fallback: a stream's measured emission per unit of activity, lent to the
--          years that were not measured.
-- Grain:   series, pollutant and factor, for one activity; `years` is where that factor serves.
-- Rule:    that of the nearer neighbour (calc.neighbours); on a tie, the earlier. Where the setting
--          or a rule asks to interpolate, and there are two neighbours, the straight line between
--          their factors. Where a rule names a year, that one serves, whatever the abatement and
--          the two limits, and no other does.
-- Source:  the methodology sheets of Spain's inventory (see seeds/spain), for the nearest year.
CREATE OR REPLACE FUNCTION calc.implicit_factors(
    of_activity text, pollutants text[] = NULL, as_if_missing text[] = '{}'
)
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
            series, pollutant, calc.taken(years) FILTER (WHERE interpolate) AS to_interpolate,
            calc.taken(years) FILTER (WHERE NOT interpolate) AS otherwise
        FROM rules
        GROUP BY series, pollutant
    ),

    open AS (
        SELECT
            n.*, coalesce(n.years - r.otherwise, n.years) AS unruled,
            CASE
                WHEN n.earlier_year IS NULL OR n.later_year IS NULL THEN '{}'
                WHEN (SELECT interpolate FROM calc.method_settings) THEN coalesce(n.years - r.otherwise, n.years)
                ELSE coalesce(n.years * r.to_interpolate, '{}')
            END AS on_the_line,
            (n.earlier_year + n.later_year) / 2 AS half_way
        FROM calc.neighbours(of_activity, pollutants, as_if_missing) AS n
        LEFT JOIN ruled AS r USING (series, pollutant)
    )

    SELECT
        series, pollutant, (unruled - on_the_line) * calc.years_between(NULL, half_way),
        earlier_year, earlier_id, earlier_reference, earlier_dimension, earlier_rate
    FROM open
    WHERE earlier_year IS NOT NULL
    UNION ALL
    SELECT
        series, pollutant, (unruled - on_the_line) * calc.years_between(half_way + 1, NULL),
        later_year, later_id, later_reference, later_dimension, later_rate
    FROM open
    WHERE later_year IS NOT NULL
    UNION ALL
    SELECT
        o.series, o.pollutant, calc.years_between(year, year),
        CASE WHEN year <= half_way THEN earlier_year ELSE later_year END,
        CASE WHEN year <= half_way THEN earlier_id ELSE later_id END,
        format('Interpolated between %s and %s', earlier_year, later_year), earlier_dimension,
        (
            earlier_rate * (later_year - year)
            + later_rate * coalesce(calc.conversion(s, year, earlier_dimension, later_dimension), 0)
            * (year - earlier_year)
        ) / (later_year - earlier_year)
    FROM open AS o
    INNER JOIN calc.series AS s ON s.activity = of_activity AND o.series = s.series
    CROSS JOIN LATERAL calc.each_year(o.on_the_line) AS year
    WHERE NOT isempty(o.on_the_line)
    UNION ALL
    SELECT
        series, pollutant, rules.years - calc.years_between(reference_year, reference_year), reference_year,
        r.measurement_id, r.reference, r.dimension, r.tonnes / r.amount
    FROM rules
    INNER JOIN calc.reference_years AS r USING (series, pollutant, reference_year)
    WHERE r.activity = of_activity AND EXISTS (TABLE rules);
$$;

COMMENT ON FUNCTION calc.implicit_factors IS 'Plant-implicit factors, and the years that each serves.';
